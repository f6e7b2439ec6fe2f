// The signed distances of src/nodes/shape/distances.ts, from the middle of a figure that is `width` by `height`.
import { forEachPoint, forRange, variable } from '../../simd/control.js';
import { formula, loop } from '../../simd/loop.js';
import { dot, uniform, type Real } from '../../simd/values.js';
import { fract } from '../math.simd.js';

const EACH = 'float64[]';
const FIGURE = { x: EACH, y: EACH, width: 'number', height: 'number' } as const;

/** The offset from the middle of a point's own tile. */
export const fromMiddle = formula({ x: EACH }, ({ x }) => fract(x).sub(0.5));

export const ellipse = formula(FIGURE, ({ x, y, width, height }) =>
  length(x.div(width), y.div(height)).sub(0.5).mul(width.min(height)),
);

export const box = formula({ ...FIGURE, radius: 'number' }, ({ x, y, width, height, radius }) => {
  const beyondX = x.abs().sub(width.mul(0.5)).add(radius);
  const beyondY = y.abs().sub(height.mul(0.5)).add(radius);
  return length(beyondX.max(0), beyondY.max(0)).add(beyondX.max(beyondY).min(0)).sub(radius);
});

/**
 * A star whose edges run along (`edgeX`, `edgeY`) from a tip that points along x. `tips` has the cosine and the sine
 * of each tip on its right half, clockwise from the top.
 */
export const star = loop(
  {
    count: 'uniform',
    figure: FIGURE,
    tips: { directions: EACH, length: 'uniform' },
    edge: { x: 'number', y: 'number' },
    roundness: 'number',
    notch: 'number',
    out: EACH,
  },
  ({ count, figure, tips, edge, roundness, notch, out }) => {
    const kept = roundness.from(1);
    const alongEdge = [edge.x, edge.y];
    forEachPoint(count, (i) => {
      const [up, right] = [figure.y.load(i).div(figure.height), figure.x.load(i).div(figure.width).abs()];
      // The nearest tip is the one that the point lies farthest towards.
      const [along, across] = [variable(up), variable(right)];
      forRange(uniform(0), tips.length, 2, (k) => {
        const [cos, sin] = [tips.directions.broadcast(k), tips.directions.broadcast(k.add(1))];
        const [best, next] = [along.get(), dot([up, right], [cos, sin])];
        along.set(best.max(next));
        across.set(best.lessThan(next).select(right.mul(cos).sub(up.mul(sin)), across.get()));
      });
      const [x, y] = [along.get().sub(kept.mul(0.5)), across.get().abs()];
      const share = dot([x, y], alongEdge).div(dot(alongEdge, alongEdge)).max(0).min(kept);
      const away = length(x.sub(edge.x.mul(share)), y.sub(edge.y.mul(share)));
      const signed = x.mul(edge.y).lessThan(y.mul(edge.x)).select(away.from(0), away);
      out.store(i, signed.sub(roundness.mul(notch)).mul(figure.width.min(figure.height)));
    });
  },
);

function length(x: Real, y: Real): Real {
  return dot([x, y], [x, y]).sqrt();
}
