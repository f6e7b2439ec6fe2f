import type { Chunk } from '../../glsl/chunk.js';
import { factor, float, product, vectorType } from '../../glsl/terms.js';
import type { Facts } from '../../graph/facts.js';
import type { GlslResult } from '../../graph/glsl-scope.js';
import type { Place, GlslScope } from '../../graph/kind.js';
import type { Terms, Values } from '../../graph/option-types.js';
import { checkDimensions, latticeArguments, latticeFacts, latticeOptions, phaseOption } from './lattice.js';

/** The options of the noises that add up a surflet, a gradient that fades radially, for each vertex of a lattice. */
export const surfletOptions = { ...latticeOptions(2, 3), ...phaseOption };

export type SurfletOptions = typeof surfletOptions;

/** `slopes` and `costs` are for 2D and 3D. A slope is the steepest that any gradients can make, per cell. */
export function surfletFacts(
  options: Values<SurfletOptions>,
  place: Place,
  slopes: readonly number[],
  costs: readonly number[],
): Partial<Facts> {
  const facts = latticeFacts(options, place, 1);
  checkDimensions(facts.dimensions, 2, 3, place);
  return {
    ...facts,
    ranges: [[-1, 1]],
    steepness: facts.steepness * slopes[facts.dimensions - 2],
    cost: costs[facts.dimensions - 2],
    turns: true,
    smooth: true,
    analytic: true,
  };
}

/** Calls the 2D or the 3D chunk; the overload with three arguments if there is no phase and no gradient is wanted. */
export function surfletGlsl(
  chunks: readonly Chunk[],
  options: Terms<SurfletOptions>,
  g: GlslScope,
): string | GlslResult {
  const { dimensions, frequency, position, period, seed, phase } = latticeArguments(options, g);
  const call = `${g.use(chunks[dimensions - 2], options.hash)}(${position}, ${period}, ${seed}`;
  if (!g.wantsGradient && phase === '0.0') return `${call})`;
  const slope = g.variable(vectorType(dimensions), 'slope');
  return { value: `${call}, ${phase}, ${slope})`, gradient: float(product(slope, factor(frequency))) };
}
