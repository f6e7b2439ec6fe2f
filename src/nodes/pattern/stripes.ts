import { fail, show } from '../../error.js';
import { vector } from '../../glsl/terms.js';
import type { Facts } from '../../graph/facts.js';
import type { Place, GlslScope } from '../../graph/kind.js';
import { LIMITS } from '../../graph/limits.js';
import type { Values } from '../../graph/option-types.js';
import { integer, number, perAxis, spread } from '../../graph/options.js';
import { greatestDivisor, nearestWhole } from '../../graph/period.js';
import { latticeOptions, untiledAxis } from '../noise/lattice.js';
import { softnessOption } from './grid.js';

/** The options of the patterns that change along one direction only. */
export function stripeOptions() {
  const doc =
    'A whole number for each axis, 1 to 4 of them: `[1, 0]` gives upright stripes, `[1, 1]` diagonal ones.';
  return {
    frequency: number(4, 1e-6, LIMITS.cells, 'Stripes per UV unit, along an axis where `direction` is 1.'),
    direction: { ...perAxis(integer(1, -1024, 1024, doc)), default: [1, 0] },
    tiling: latticeOptions().tiling,
    ...softnessOption,
  };
}

type StripeValues = Omit<Values<ReturnType<typeof stripeOptions>>, 'softness'>;

export interface Stripes {
  /** How many are crossed in one UV unit along each axis, with the sign of the direction. */
  readonly counts: readonly number[];
  readonly tiling: readonly boolean[];
  /** The most stripes that can differ while every tiling axis repeats; 0 for no limit. */
  readonly period: number;
}

export function stripesOf(
  { frequency, direction, ...options }: StripeValues,
  at: Place['at'] = String,
): Stripes {
  const steps = typeof direction === 'number' ? [direction, direction] : direction;
  if (!steps.some(Boolean))
    fail(at('direction'), `${show(direction)} points nowhere; use one such as [1, 0]`);
  const tiling = spread(options.tiling, steps.length, at('tiling'));
  const counts = steps.map((step) => step * frequency);
  const wrapped = counts.filter((_, i) => tiling[i]).map(Math.abs);
  if (wrapped.some((count) => count % 1))
    fail(at('frequency'), `${frequency} cannot tile; use ${nearestWhole(frequency)}, or tiling: false`);
  return { counts, tiling, period: wrapped.reduce(greatestDivisor, 0) };
}

/** The period rule of stripes. With a `random` number in each, they repeat only after `period` stripes. */
export function stripeFacts(
  options: StripeValues,
  { at }: Place,
  random = false,
): Pick<Facts, 'dimensions' | 'axes' | 'cells' | 'grain' | 'span'> {
  const { counts, tiling, period } = stripesOf(options, at);
  const axes = counts.map((count, i) =>
    tiling[i] ? { period: count && (random ? period : 1) / Math.abs(count) } : untiledAxis(at),
  );
  const cells = Math.hypot(...counts);
  return { dimensions: counts.length, axes, cells, grain: cells, span: period };
}

/** The position across the stripes, in GLSL. */
export function acrossGlsl({ counts }: Stripes, g: GlslScope): string {
  return `dot(${g.point()}, ${vector(counts)})`;
}

/** The same on the CPU. */
export function across({ counts }: Stripes, p: Float64Array): number {
  let position = 0;
  for (let axis = 0; axis < counts.length; axis++) position += counts[axis] * p[axis];
  return position;
}
