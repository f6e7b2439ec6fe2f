import type { Placement } from './placement.js';

/** How one axis of a lattice lies along the bake's x or y. */
export interface Line {
  /** Cells from one sample to the next; negative where the lattice is flipped. */
  readonly stride: number;
  /** The samples that it runs over. */
  readonly count: number;
  /** The place of sample 0, in cells, in the sheet at (z, w). */
  start(z: number, w: number): number;
  /** Whether that is the same in every sheet and for all parameters. */
  readonly fixed: boolean;
}

/** A lattice whose axes follow the bake's. */
export interface Lines {
  /** The axis that changes along a row. */
  readonly run: Line;
  /** The axis that changes from row to row. */
  readonly rise: Line;
  /** The z of a 3D lattice, which is constant in a sheet. */
  readonly cut?: Line;
  /** Whether `run` is the lattice's y. */
  readonly alongY: boolean;
}

/** Cells across a bake up to which a cell's index stays exact in float32. */
const MOST_CELLS = 2 ** 22;

/** How a lattice lies over a bake of `width` × `height` samples; nothing if it is askew. */
export function linesOf(
  { matrix, live }: Placement,
  frequency: readonly number[],
  [width, height]: readonly number[],
): Lines | undefined {
  const rows = frequency.map((cells, axis) => matrix[axis].map((entry) => entry * cells));
  const alongY = rows[1][0] !== 0;
  const [run, rise, cut] = alongY ? [rows[1], rows[0], rows[2]] : rows;
  if (run[1] || rise[0] || cut?.[0] || cut?.[1] || Math.abs(run[0]) + Math.abs(rise[1]) > MOST_CELLS) return;

  const line = ([x, y, perZ, perW, offset]: readonly number[], count: number): Line => ({
    stride: (x + y) / count,
    count,
    start: (z, w) => (x + y) / count / 2 + perZ * z + perW * w + offset,
    fixed: !live && !perZ && !perW,
  });
  return { run: line(run, width), rise: line(rise, height), cut: cut && line(cut, 1), alongY };
}

/** The most cells that a quad can lie in: 1, 2 or 4. */
export function cellsSpanned({ stride, start, fixed }: Line): number {
  if (3 * Math.abs(stride) > 1) return 4;
  const quadsPerCell = Math.round(1 / Math.abs(4 * stride));
  const even = Math.abs(quadsPerCell * Math.abs(4 * stride) - 1) < 1e-14;
  // In quads, from a cell's border. Samples lie an eighth of a quad inside its ends, which leaves a margin.
  const edge = (start(0, 0) - stride / 2) * quadsPerCell;
  return fixed && even && Math.abs(edge - Math.round(edge)) < 0.05 ? 1 : 2;
}

/** Whether each block of 4 × 4 samples lies in one cell. */
export function holdsStacks({ run, rise }: Lines): boolean {
  return cellsSpanned(run) === 1 && cellsSpanned(rise) === 1;
}

/** The `stride` of `glsl/quad/line.glsl`, for indices up to `most`. */
export function splitStride(stride: number, most: number): number[] {
  const whole = Math.trunc(stride);
  // A float32 holds 24 bits, of which the index takes its share.
  const steps = 2 ** (Math.clz32(most) - 8);
  const head = Math.round((stride - whole) * steps);
  return [whole, head, steps, stride - whole - head / steps];
}

/** The `start` of that chunk, in the sheet at (z, w). */
export function splitStart(line: Line, z = 0, w = 0): number[] {
  const start = line.start(z, w);
  return [Math.floor(start), start - Math.floor(start)];
}
