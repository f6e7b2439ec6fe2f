import { wrap } from '../../../nodes/noise/lattice-reference.js';
import { gridOf } from '../../../nodes/pattern/grid.js';
import type { weaveNode } from '../../../nodes/pattern/weave.js';
import { newSamples, staged, type Kernel, type Samples, type OptionsOf, type Stages } from '../batch.js';
import { inCells } from '../coordinates.js';
import { blend, product } from '../operations.js';
import { weightedSum } from '../sums.js';
import { softened } from './cells.js';

type Options = OptionsOf<typeof weaveNode>;

/** The relief, and where a vertical thread shows. The reference gives the other outputs. */
export const weave: Kernel<typeof weaveNode> = (options, s) => {
  const { output, gap, softness } = options;
  if (output !== 'height' && output !== 'vertical') return undefined;
  const u = inCells(s, gridOf(options).frequency);
  const onTop = crossings(s, u, options);
  const away = u.map((lane) =>
    staged(s, (out) => {
      for (let i = 0; i < out.length; i++) out[i] = Math.abs(lane[i] - Math.floor(lane[i]) - 0.5);
    }),
  );
  const not = (lane: Samples) => weightedSum(s, [[lane, -1]], 1);
  if (output === 'vertical') {
    // A thread's band, and that of the next one.
    const [column, row] = away.map((lane) =>
      weightedSum(
        s,
        [lane, not(lane)].flatMap((from) =>
          [1, -1].map((side) => [softened(s, from, softness, (side * (1 - gap)) / 2), side] as const),
        ),
      ),
    );
    return { value: [product(s, column, not(product(s, row, not(onTop(softness, softness)))))] };
  }

  const [awayX, awayY] = away;
  const [lift, sink] = [onTop(0, 1), onTop(1, 0)];
  const perRadius = 2 / (1 - gap);
  const height = staged(s, (out) => {
    for (let i = 0; i < out.length; i++) {
      const x = Math.min(awayX[i] * perRadius, 1),
        y = Math.min(awayY[i] * perRadius, 1);
      out[i] = Math.max((1 - x * x * x) * (0.3 + 0.7 * lift[i]), (1 - y * y * y) * (1 - 0.7 * sink[i]));
    }
  });
  return { value: [height] };
};

/** Returns `stairsAt` of the reference, for a softness along x and one along y. */
function crossings(
  s: Stages,
  [xs, ys]: Samples[],
  { over, under }: Options,
): (softX: number, softY: number) => Samples {
  const [x, y, before, here, after] = s.shared(['crossings', xs, ys, over, under], () => {
    const lanes = newSamples(s, 5);
    s.add(() => writeCrossings(xs, ys, over, under, lanes));
    return lanes;
  });
  return (softX, softY) => {
    const right = softened(s, x, softX);
    return blend(s, blend(s, here, after, right), blend(s, before, here, right), softened(s, y, softY));
  };
}

/** The offset from the nearest corner, and whether the diagonals before, through and after it are on top. */
function writeCrossings(xs: Samples, ys: Samples, over: number, under: number, lanes: Samples[]): void {
  const [x, y, before, here, after] = lanes;
  const last = over + under - 1;
  for (let i = 0; i < xs.length; i++) {
    const column = Math.floor(xs[i] + 0.5),
      row = Math.floor(ys[i] + 0.5);
    const diagonal = wrap(column - row, over + under);
    x[i] = xs[i] - column;
    y[i] = ys[i] - row;
    before[i] = +(diagonal > under || diagonal === 0);
    here[i] = +(diagonal >= under);
    after[i] = +(diagonal + 1 >= under && diagonal < last);
  }
}
