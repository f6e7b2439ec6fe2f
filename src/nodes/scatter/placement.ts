import type { Context } from '../../graph/context.js';
import type { Values } from '../../graph/option-types.js';
import { spread } from '../../graph/options.js';
import { sampledLattice } from '../noise/lattice-reference.js';
import { onPlane } from '../noise/plane.js';
import { writeRandoms } from '../noise/randoms.js';
import { gridOf } from '../pattern/grid.js';
import type { ScatterOptions } from './options.js';

/** One copy, as `glsl/scatter/next-copy.glsl` places it. */
export interface Copy {
  /** Its middle, in UV units. */
  readonly x: number;
  readonly y: number;
  /** The rows of the matrix that takes an offset from its middle into its unit square. */
  readonly toLocal: readonly [number, number, number, number];
  /** The number that `output: 'random'` gives, and the z at which its inputs are sampled. */
  readonly random: number;
  /** It is kept if the density at its middle is above this. */
  readonly threshold: number;
  /** What its value is multiplied by, and what its height is. */
  readonly valueScale: number;
  readonly heightScale: number;
  /** Of two copies of equal height, the one with the lower number is on top. */
  readonly order: number;
}

/** The block of cells around a point from which copies can reach it. */
export interface SearchWindow {
  /** How far a copy can reach from the middle of its cell, in cells along each axis. */
  readonly reach: readonly number[];
  readonly columns: number;
  readonly rows: number;
  /** The copies in the block. */
  readonly candidates: number;
}

export function searchWindow(options: Values<ScatterOptions>): SearchWindow {
  const diagonal = Math.hypot(...spread(options.size, 2));
  const reach = gridOf(options).size.map((side) => (options.jitter + diagonal / side) / 2);
  const [columns, rows] = reach.map((cells) => Math.ceil(2 * cells));
  return { reach, columns, rows, candidates: columns * rows * options.count };
}

/** Returns what places copy `index` of a cell. The column and the row are not wrapped. */
export function copyPlacer(
  options: Values<ScatterOptions>,
  context: Context,
): (column: number, row: number, index: number) => Copy {
  const lattice = sampledLattice(onPlane(options), context);
  const { frequency } = lattice;
  const [width, height] = spread(options.size, 2).map((side) => side / Math.max(...frequency));
  const numbers = new Float64Array(8);
  return (column, row, index) => {
    writeRandoms(lattice, column, row, index, numbers);
    const [alongX, alongY, turn, shrink, random, threshold, fade, order] = numbers;
    const radians = ((options.angle + options.angleJitter * (2 * turn - 1)) * Math.PI) / 180;
    const scale = 1 - options.sizeJitter * shrink;
    const cos = Math.cos(radians) / scale;
    const sin = Math.sin(radians) / scale;
    const valueScale = 1 - options.valueJitter * fade;
    return {
      x: (column + 0.5 + options.jitter * (alongX - 0.5)) / frequency[0],
      y: (row + 0.5 + options.jitter * (alongY - 0.5)) / frequency[1],
      toLocal: [cos / width, sin / width, -sin / height, cos / height],
      random,
      threshold,
      valueScale,
      heightScale: valueScale * (1 - options.heightJitter * order),
      order,
    };
  };
}
