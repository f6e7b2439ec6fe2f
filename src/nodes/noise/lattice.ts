import { fail } from '../../error.js';
import { float, seedSum, sum, uint, type Term } from '../../glsl/terms.js';
import { periodIn } from '../../graph/context.js';
import type { Facts } from '../../graph/facts.js';
import type { Place, GlslScope } from '../../graph/kind.js';
import { LIMITS } from '../../graph/limits.js';
import type { Terms, Values } from '../../graph/option-types.js';
import { boolean, choice, integer, number, optional, perAxis, seed, spread } from '../../graph/options.js';
import { axis, nearestWhole, type AxisPeriod } from '../../graph/period.js';
import { HASH_NAMES } from '../../hash/chunks.js';
import { ownPhase } from '../phase.js';

/** The options of every node that draws random numbers on a grid of cells. */
export function latticeOptions(minDimensions = 1, maxDimensions = 4) {
  return {
    frequency: perAxis(number(4, 1e-6, LIMITS.cells, 'Cells per UV unit.')),
    dimensions: optional(
      integer(2, minDimensions, maxDimensions, 'By default the length of `frequency`, else 2.'),
    ),
    tiling: perAxis(boolean(true, 'Whether it repeats.')),
    period: optional(
      perAxis(number(4, 1, LIMITS.cells, 'Whole cells after which it repeats. By default `frequency`.')),
    ),
    seed: seed('Any 32-bit integer.'),
    hash: choice(HASH_NAMES, 'The integer hash.'),
  };
}

/** The option of lattice nodes whose random choices can be animated. */
export const phaseOption = {
  phase: ownPhase('Turns the random choices, and loops after 1.'),
};

export type LatticeOptions = ReturnType<typeof latticeOptions>;

/** The grid that a node's options give, with a number for each axis. */
export interface Lattice {
  readonly dimensions: number;
  readonly frequency: readonly number[];
  /** In cells; 0 where it does not wrap. */
  readonly period: readonly number[];
}

/** Spreads the options over the axes, and refuses those that cannot wrap. */
export function latticeOf(
  options: Pick<Values<LatticeOptions>, 'frequency' | 'dimensions' | 'tiling' | 'period'>,
  at: Place['at'] = String,
): Lattice {
  const dimensions =
    options.dimensions ?? (typeof options.frequency === 'number' ? 2 : options.frequency.length);
  const frequency = spread(options.frequency, dimensions, at('frequency'));
  const tiling = spread(options.tiling, dimensions, at('tiling'));
  const blamed = options.period === undefined ? 'frequency' : 'period';
  const period = spread(options.period ?? frequency, dimensions, at('period')).map((cells, i) => {
    if (tiling[i] && cells % 1) {
      const path = at(blamed) + (Array.isArray(options[blamed]) ? `[${i}]` : '');
      fail(path, `${cells} cannot tile; use ${nearestWhole(cells)}, or tiling: false`);
    }
    return tiling[i] ? cells : 0;
  });
  return { dimensions, frequency, period };
}

/** The period rule of a lattice node. `slope` bounds its derivative per cell. */
export function latticeFacts(
  options: Values<LatticeOptions>,
  { at }: Place,
  slope = Infinity,
): Pick<Facts, 'dimensions' | 'axes' | 'cells' | 'grain' | 'span' | 'steepness'> {
  const { dimensions, frequency, period } = latticeOf(options, at);
  const axes = period.map((cells, i) => {
    if (!cells) return untiledAxis(at);
    const problem = `${cells} does not divide the frequency, ${frequency[i]}; use a frequency that is a multiple of it`;
    return axis(cells / frequency[i], { path: at('period'), problem, intended: false });
  });
  const cells = Math.max(...frequency);
  return { dimensions, axes, cells, grain: cells, span: Math.max(...period), steepness: slope * cells };
}

/** An axis on which the options say `tiling: false`. */
export function untiledAxis(at: Place['at']): AxisPeriod {
  return axis(Infinity, { path: at('tiling'), problem: 'tiling is false; make it true', intended: true });
}

/** Refuses a list of frequencies that is too short or too long for the node. */
export function checkDimensions(dimensions: number, fewest: number, most: number, { at }: Place): void {
  if (dimensions < fewest || dimensions > most) {
    fail(at('frequency'), `${dimensions} values make it ${dimensions}D; give ${fewest} to ${most}`);
  }
}

/** The GLSL arguments that every lattice chunk begins with. */
export function latticeArguments(options: Terms<LatticeOptions> & { readonly phase?: Term }, g: GlslScope) {
  const { dimensions, frequency, period } = latticeOf(options);
  const periods = period.map((cells) => periodIn(cells, g.context));
  const phase = sum(options.phase ?? 0, g.context.phase);
  return {
    dimensions,
    frequency,
    position: g.point(frequency),
    period:
      dimensions > 1
        ? `ivec${dimensions}(${new Set(periods).size > 1 ? periods.join(', ') : periods[0]})`
        : `${periods[0]}`,
    seed: uint(seedSum(options.seed, g.context.seed)),
    // A constant phase is reduced to 0..1 here, before it is rounded to float32.
    phase: float(typeof phase === 'number' ? phase - Math.floor(phase) : phase),
  };
}
