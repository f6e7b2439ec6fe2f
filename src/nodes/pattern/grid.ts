import { fail } from '../../error.js';
import type { Facts } from '../../graph/facts.js';
import type { Place } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import { live, number } from '../../graph/options.js';
import { axis, nearestWhole } from '../../graph/period.js';
import { latticeOf, latticeOptions, untiledAxis, type Lattice } from '../noise/lattice.js';

export const softnessOption = {
  softness: live(
    number(0.05, 0, 1, 'The width of each transition, in cells. One texel or more anti-aliases.'),
  ),
};

/** The options of a pattern on a 2D grid. */
export function gridOptions(defaultFrequency: number | readonly number[]) {
  const { frequency, tiling } = latticeOptions();
  return { frequency: { ...frequency, default: defaultFrequency }, tiling, ...softnessOption };
}

export type GridValues = Pick<Values<ReturnType<typeof gridOptions>>, 'frequency' | 'tiling'> & {
  readonly period?: number | readonly number[] | undefined;
};

export interface Grid extends Lattice {
  /** A cell's width and height. The shorter is 1, the unit of every length, so round things stay round. */
  readonly size: readonly number[];
}

export function gridOf({ frequency, tiling, period }: GridValues, at?: Place['at']): Grid {
  const lattice = latticeOf({ frequency, tiling, period, dimensions: 2 }, at);
  return { ...lattice, size: lattice.frequency.map((cells) => Math.max(...lattice.frequency) / cells) };
}

/**
 * The period rule of a pattern whose figure repeats after `repeat` cells on each axis.
 * With a `random` number in each cell, it repeats only after its `period`.
 */
export function gridFacts(
  options: GridValues,
  { at }: Place,
  repeat: readonly number[],
  random = false,
): Pick<Facts, 'dimensions' | 'axes' | 'cells' | 'grain' | 'span'> {
  checkRepeat(options, repeat, at);
  const { frequency, period } = gridOf(options, at);
  const axes = period.map((wrapped, i) => {
    if (!wrapped) return untiledAxis(at);
    const cells = random ? wrapped : repeat[i];
    const problem = `${frequency[i]} cannot tile; use ${nearestWhole(frequency[i], cells)}`;
    return axis(cells / frequency[i], { path: at('frequency'), problem, intended: false });
  });
  const cells = Math.max(...frequency);
  return { dimensions: 2, axes, cells, grain: cells, span: Math.max(...period) };
}

/** The facts of a mask with soft transitions, of which at most `overlaps` add up along an axis. */
export function maskFacts(softness: number, cells: number, overlaps = 1): Partial<Facts> {
  return { ranges: [[0, 1]], stepped: softness === 0, steepness: (1.5 * overlaps * cells) / softness };
}

/** Refuses a count of cells that would cut the figure short at the border. */
function checkRepeat(options: GridValues, repeat: readonly number[], at: Place['at']): void {
  const blamed = options.period === undefined ? 'frequency' : 'period';
  const given = options.period ?? options.frequency;
  repeat.forEach((cells, i) => {
    const count = typeof given === 'number' ? given : given[i];
    const tiling = typeof options.tiling === 'boolean' ? options.tiling : options.tiling[i];
    // If one number serves both axes, the suggested value must work for both.
    const step = typeof given === 'number' && options.tiling === true ? Math.max(...repeat) : cells;
    if (!tiling || step === 1 || !(count % step)) return;
    fail(
      at(blamed) + (typeof given === 'number' ? '' : `[${i}]`),
      `${count} cannot tile, as the pattern repeats after ${step} cells; ` +
        `use ${nearestWhole(count, step)}, or tiling: false`,
    );
  });
}
