import { isLive, type QuadFrame } from './kernel.js';

/** How one axis of a lattice lies along the bake's x or y. */
export interface CellAxis {
  /** Cells from one sample to the next; negative where the lattice is flipped. */
  readonly stride: number;
  /** The samples that it runs over. */
  readonly count: number;
  /** The place of sample 0, in cells, in the slice at (z, w). */
  start(z: number, w: number): number;
  /** Whether that is the same in every slice and for all parameters. */
  readonly fixed: boolean;
}

/** The axes of a lattice that is aligned with the bake. */
export interface CellAxes {
  /** The axis that changes from column to column. */
  readonly columns: CellAxis;
  /** The axis that changes from row to row. */
  readonly rows: CellAxis;
  /** The z of a 3D lattice, which is constant in a slice. */
  readonly depth?: CellAxis;
  /** Whether `columns` is the lattice's y. */
  readonly swapped: boolean;
}

/** Cells across a bake up to which a cell's index stays exact in float32. */
const MOST_CELLS = 2 ** 22;

/** How a lattice lies over a bake of `width` × `height` samples; nothing if it is askew. */
export function cellAxes(
  frame: QuadFrame,
  frequency: readonly number[],
  [width, height]: readonly number[],
): CellAxes | undefined {
  const inCells = frequency.map((cells, axis) => frame.matrix[axis].map((entry) => entry * cells));
  const swapped = inCells[1][0] !== 0;
  const [columns, rows, depth] = swapped ? [inCells[1], inCells[0], inCells[2]] : inCells;
  const askew = columns[1] || rows[0] || depth?.[0] || depth?.[1];
  if (askew || Math.abs(columns[0]) + Math.abs(rows[1]) > MOST_CELLS) return undefined;

  const axis = ([x, y, perZ, perW, offset]: readonly number[], count: number): CellAxis => ({
    stride: (x + y) / count,
    count,
    start: (z, w) => (x + y) / count / 2 + perZ * z + perW * w + offset,
    fixed: !perZ && !perW && !isLive(frame, 'translate', 'shift'),
  });
  return { columns: axis(columns, width), rows: axis(rows, height), depth: depth && axis(depth, 1), swapped };
}

/** The most cells that four neighbouring samples can lie in: 1, 2 or 4. */
export function cellsPerQuad({ stride, start, fixed }: CellAxis): number {
  if (3 * Math.abs(stride) > 1) return 4;
  const quadsPerCell = Math.round(1 / Math.abs(4 * stride));
  const even = Math.abs(quadsPerCell * Math.abs(4 * stride) - 1) < 1e-14;
  // In quads, from a cell's border. Samples lie an eighth of a quad inside its ends, which leaves a margin.
  const edge = (start(0, 0) - stride / 2) * quadsPerCell;
  return fixed && even && Math.abs(edge - Math.round(edge)) < 0.05 ? 1 : 2;
}
