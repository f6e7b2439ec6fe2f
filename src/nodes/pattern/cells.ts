import cellRandom from '../../../glsl/pattern/cell-random.glsl';
import { fadesLive } from '../../filter/rules/live-mean.js';
import { softens } from '../../filter/rules/softens.js';
import type { Chunk } from '../../glsl/chunk.js';
import { float, seedSum, uint, vector } from '../../glsl/terms.js';
import { periodIn } from '../../graph/context.js';
import type { Facts } from '../../graph/facts.js';
import type { Filtered, FilterScope, Place, GlslScope } from '../../graph/kind.js';
import type { Terms, Values } from '../../graph/option-types.js';
import { choice } from '../../graph/options.js';
import type { Range } from '../../image/image.js';
import { latticeOptions } from '../noise/lattice.js';
import { gridFacts, gridOf, gridOptions, maskFacts } from './grid.js';

/** The components of what a pattern's chunk returns. */
const COMPONENTS = { mask: 'x', edge: 'y', height: 'z', vertical: 'w' } as const;

export type Output = keyof typeof COMPONENTS | 'cell';

/** The options that choose what a pattern of cells gives. */
export function outputOptions() {
  const { seed, hash } = latticeOptions();
  const doc =
    'The figure in 0..1 (`mask`), a random number for each cell (`cell`), ' +
    'or the distance in cells to the outline, negative outside it (`edge`).';
  return { output: choice(['mask', 'cell', 'edge'], doc), seed, hash };
}

/** The options of a pattern of cells on a 2D grid. */
export function cellOptions(defaultFrequency: number | readonly number[]) {
  return { ...gridOptions(defaultFrequency), period: latticeOptions().period, ...outputOptions() };
}

export type CellOptions = ReturnType<typeof cellOptions>;

/** Options with any pattern's choice of output. */
export type WithOutput<T> = Omit<T, 'output'> & { readonly output: Output };

/** What a pattern states about its figure. */
export interface Figure {
  /** Cells after which it repeats, on each axis. */
  readonly repeat: readonly number[];
  /** The range of the distance to its outline, given a cell's size. */
  edge(size: readonly number[]): Range;
  /** How many soft edges can overlap along an axis, so that their slopes add up. */
  readonly overlaps?: number;
}

export function cellFacts(
  options: WithOutput<Values<CellOptions>>,
  place: Place,
  figure: Figure,
): Partial<Facts> {
  const grid = gridFacts(options, place, figure.repeat, options.output === 'cell');
  return { ...grid, ...outputFacts(options, grid.cells, figure.edge(gridOf(options).size), figure.overlaps) };
}

/** The range rule of each output. */
export function outputFacts(
  { output, softness }: { readonly output: Output; readonly softness: number },
  cells: number,
  edge: Range,
  overlaps?: number,
): Partial<Facts> {
  if (output === 'cell') return { ranges: [[0, 1]], stepped: true, cost: 1 };
  if (output === 'edge') return { ranges: [edge], steepness: cells, cost: 0.5 };
  return { ...maskFacts(softness, cells, overlaps), cost: 0.5 };
}

/** Calls a chunk that takes the position, a cell's size, its `own` arguments, the softness and the cell. */
export function cellGlsl(
  chunk: Chunk,
  own: readonly unknown[],
  options: Terms<CellOptions>,
  g: GlslScope,
): string {
  const { frequency, period, size } = gridOf(options);
  return outputGlsl(chunk, [g.point(frequency), vector(size), ...own], period, options, g);
}

/** Calls a chunk whose last arguments are the softness and the cell, and picks the output. */
export function outputGlsl(
  chunk: Chunk,
  first: readonly unknown[],
  period: readonly number[],
  options: WithOutput<Pick<Terms<CellOptions>, 'softness' | 'seed' | 'hash'>>,
  g: GlslScope,
): string {
  const cell = g.variable('vec3', 'cell');
  const call = `${g.use(chunk)}(${[...first, float(options.softness), cell].join(', ')})`;
  if (options.output !== 'cell') return `${call}.${COMPONENTS[options.output]}`;
  g.statement(`${call};`);
  const periods = period.map((cells) => periodIn(cells, g.context));
  const seed = uint(seedSum(options.seed, g.context.seed));
  return `${g.use(cellRandom, options.hash)}(${cell}, ivec2(${periods.join(', ')}), ${seed})`;
}

/** The filter rule of each output. `widest` is that of `softens`. */
export function filterOutput(
  options: { readonly output: Output; readonly softness: number },
  f: FilterScope,
  widest?: number,
): Filtered | undefined {
  const isMask = options.output === 'mask' || options.output === 'vertical';
  return isMask ? softens(options, f, widest) : fadesLive(options, f);
}
