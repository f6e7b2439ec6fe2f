// Patterns whose cells lie in shifted rows.
import { wrap } from '../../../nodes/noise/lattice-reference.js';
import type { bricksNode } from '../../../nodes/pattern/bricks.js';
import type { dotsNode } from '../../../nodes/pattern/dots.js';
import { gridOf } from '../../../nodes/pattern/grid.js';
import type { hexagonsNode } from '../../../nodes/pattern/hexagons.js';
import { newSamples, staged, type Kernel, type Samples, type Stages } from '../batch.js';
import { inCells } from '../coordinates.js';
import { cellRandom, jointed, softened } from './cells.js';

/** For each point, a cell's column and row, and how far the point is from its centre along x and y. */
interface Course {
  readonly cell: Samples[];
  readonly x: Samples;
  readonly y: Samples;
}

export const bricks: Kernel<typeof bricksNode> = (options, s) => {
  const { frequency, size } = gridOf(options);
  const [width, height] = size;
  const { cell, x, y } = course(s, inCells(s, frequency), options.bond, 0, 0);
  const border = staged(s, (out) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.min((0.5 - x[i]) * width, (0.5 - y[i]) * height);
  });
  return { value: [jointed(options, s, border, cell)] };
};

export const hexagons: Kernel<typeof hexagonsNode> = (options, s) => {
  const { frequency, size } = gridOf(options);
  const [width, height] = size;
  const slant = 1 / Math.hypot(1 / width, 1.5 / height);
  const u = inCells(s, frequency);
  // The outputs of one honeycomb share this.
  const [border, ...cell] = s.shared(['hexagons', ...u, width, height], () =>
    deeper(s, u, 2, ({ x, y }, out) => {
      for (let i = 0; i < out.length; i++)
        out[i] = Math.min((0.5 - x[i]) * width, (1 - x[i] - 1.5 * y[i]) * slant);
    }),
  );
  return { value: [jointed(options, s, border, cell)] };
};

export const dots: Kernel<typeof dotsNode> = (options, s) => {
  const { output, radius, softness, stagger } = options;
  const { frequency, size } = gridOf(options);
  const [width, height] = size;
  const [depth, ...cell] = deeper(s, inCells(s, frequency), stagger ? 2 : 1, ({ x, y }, out) => {
    for (let i = 0; i < out.length; i++) {
      const along = x[i] * width,
        across = y[i] * height;
      out[i] = radius - Math.sqrt(along * along + across * across);
    }
  });
  if (output === 'cell') return { value: [cellRandom(options, s, cell)] };
  return { value: [output === 'edge' ? depth : softened(s, depth, softness)] };
};

/** `course` of the reference, in the row that is `rows` above the one at y − `lower`. */
function course(s: Stages, [xs, ys]: Samples[], bond: number, lower: number, rows: number): Course {
  return s.shared(['course', xs, ys, bond, lower, rows], () => {
    const [columns, row, x, y] = newSamples(s, 4);
    s.add(() => {
      let [last, shift] = [NaN, 0];
      for (let i = 0; i < xs.length; i++) {
        row[i] = Math.floor(ys[i] - lower) + rows;
        if (row[i] !== last) shift = wrap((last = row[i]), bond) / bond;
        columns[i] = Math.floor(xs[i] - shift);
        x[i] = Math.abs(xs[i] - shift - columns[i] - 0.5);
        y[i] = Math.abs(ys[i] - row[i] - 0.5);
      }
    });
    return { cell: [columns, row], x, y };
  });
}

/** `deeperCell` of the reference: the lanes of the depth, the column and the row. */
function deeper(
  s: Stages,
  u: Samples[],
  bond: number,
  writeDepth: (course: Course, out: Samples) => void,
): Samples[] {
  const [below, above] = [0, 1].map((rows) => {
    const each = course(s, u, bond, 0.5, rows);
    return [staged(s, (out) => writeDepth(each, out)), ...each.cell];
  });
  const [inBelow, inAbove] = [below[0], above[0]];
  return below.map((low, k) => {
    const high = above[k];
    return staged(s, (out) => {
      for (let i = 0; i < out.length; i++) out[i] = inBelow[i] > inAbove[i] ? low[i] : high[i];
    });
  });
}
