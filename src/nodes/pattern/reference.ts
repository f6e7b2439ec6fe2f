import { periodIn, type Context } from '../../graph/context.js';
import type { CpuScope } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import { hashCell, hashes, unit } from '../../hash/hashes.js';
import { wrap } from '../noise/lattice-reference.js';
import type { CellOptions, WithOutput } from './cells.js';
import { gridOf } from './grid.js';

/** What a pattern of cells gives at one point. */
export interface Shape {
  readonly mask: number;
  readonly edge: number;
  /** Column, row and layer, not yet wrapped. */
  readonly cell: readonly number[];
  readonly height?: number;
  readonly vertical?: number;
}

/** The step of a pattern on a 2D grid. `shape` takes a position in cells, and a cell's size. */
export function sampleCells(
  options: WithOutput<Values<CellOptions>>,
  { p, out, context }: CpuScope,
  shape: (x: number, y: number, size: readonly number[]) => Shape,
): () => void {
  const { frequency, period, size } = gridOf(options);
  const pick = outputPicker(options, period, context);
  return () => {
    out[0] = pick(shape(p[0] * frequency[0], p[1] * frequency[1], size));
  };
}

/** Returns a function that reads the chosen output from a shape. `cell` is `glsl/pattern/cell-random.glsl`. */
export function outputPicker(
  { output, seed, hash }: WithOutput<Pick<Values<CellOptions>, 'seed' | 'hash'>>,
  period: readonly number[],
  context: Context,
): (shape: Shape) => number {
  if (output !== 'cell') return (shape) => shape[output] as number;
  const [columns, rows] = period.map((cells) => periodIn(cells, context));
  return ({ cell }) =>
    unit(
      hashCell(hashes[hash], (seed + context.seed) | 0, [
        wrap(cell[0], columns),
        wrap(cell[1], rows),
        cell[2],
      ]),
    );
}

/** A step from 0 to 1 where `depth` passes 0: `glsl/pattern/soften.glsl`. */
export function soften(depth: number, softness: number): number {
  const t = Math.min(Math.max(depth / Math.max(softness, 1e-12) + 0.5, 0), 1);
  return t * t * (3 - 2 * t);
}

/** How much a line covers, `away` from its middle: `glsl/pattern/band.glsl`. */
export function band(away: number, width: number, softness: number): number {
  return soften(away + width / 2, softness) - soften(away - width / 2, softness);
}

/** The shape of a cell with joints of width `gap` around it, at the distance `border` from its border. */
export function jointed(border: number, gap: number, softness: number, cell: readonly number[]): Shape {
  return { mask: 1 - band(border, gap, softness), edge: border - gap / 2, cell };
}

/** The cell of one shifted row that lies at x, and the offset from its centre: `glsl/pattern/course.glsl`. */
export function course(x: number, y: number, row: number, bond: number) {
  const shifted = x - wrap(row, bond) / bond;
  const column = Math.floor(shifted);
  return { x: shifted - column - 0.5, y: y - row - 0.5, cell: [column, row, 0] };
}

/** Of the cells in the rows below and above a point, the one that it lies deeper in. */
export function deeperCell(x: number, y: number, bond: number, depthAt: (x: number, y: number) => number) {
  const row = Math.floor(y - 0.5);
  const below = course(x, y, row, bond);
  const above = course(x, y, row + 1, bond);
  const inBelow = depthAt(below.x, below.y);
  const inAbove = depthAt(above.x, above.y);
  return inBelow > inAbove ? { depth: inBelow, cell: below.cell } : { depth: inAbove, cell: above.cell };
}
