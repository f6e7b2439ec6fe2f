import type { Chunk } from '../../glsl/chunk.js';
import { factor, float, product, vectorType } from '../../glsl/terms.js';
import type { Facts } from '../../graph/facts.js';
import type { GlslResult } from '../../graph/glsl-scope.js';
import type { Place, GlslScope } from '../../graph/kind.js';
import type { Terms, Values } from '../../graph/option-types.js';
import { choice } from '../../graph/options.js';
import { latticeArguments, latticeFacts, latticeOptions, phaseOption } from './lattice.js';

/** In the order that `glsl/lattice/fade.glsl` numbers them. */
export const INTERPOLATIONS = ['quintic', 'cubic', 'linear'] as const;

/** The options of the noises that interpolate between the corners of a cell. */
export const cornerOptions = {
  ...latticeOptions(),
  ...phaseOption,
  interpolation: choice(INTERPOLATIONS, 'The curve between corners.'),
};

export type CornerOptions = typeof cornerOptions;

/** `slope` is the steepest that the noise gets, per cell, and `cost` is its cost in 2D. */
export function cornerFacts(
  options: Values<CornerOptions>,
  place: Place,
  slope: number,
  cost: number,
): Partial<Facts> {
  const facts = latticeFacts(options, place, slope);
  return {
    ...facts,
    ranges: [[-1, 1]],
    cost: cost * 2 ** (facts.dimensions - 2),
    turns: true,
    smooth: options.interpolation !== 'linear',
    analytic: true,
  };
}

/** Calls the chunk for the node's dimensions. The overload with three arguments serves when the rest are defaults. */
export function cornerGlsl(
  chunks: readonly Chunk[],
  options: Terms<CornerOptions>,
  g: GlslScope,
): string | GlslResult {
  const { dimensions, frequency, position, period, seed, phase } = latticeArguments(options, g);
  const call = `${g.use(chunks[dimensions - 1], options.hash)}(${position}, ${period}, ${seed}`;
  const curve = INTERPOLATIONS.indexOf(options.interpolation);
  if (!g.wantsGradient && !curve && phase === '0.0') return `${call})`;
  const slope = g.variable(vectorType(dimensions), 'slope');
  return {
    value: `${call}, ${phase}, ${curve}, ${slope})`,
    gradient: float(product(slope, factor(frequency))),
  };
}
