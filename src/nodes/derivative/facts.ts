import { DIFFERENCE_STEP, gradientTaps, hull, type Facts } from '../../graph/facts.js';
import type { GraphNode } from '../../graph/kind.js';
import { number, optional } from '../../graph/options.js';
import { checkScalar } from '../math/operand.js';

export const stepOption = optional(
  number(
    1 / 512,
    1e-5,
    0.25,
    'Takes central differences at this distance in UV units, which smooths away finer detail.',
  ),
);

/** The facts shared by the nodes that use their source's gradient. No component of that gradient exceeds `bound`. */
export function derivativeFacts(
  source: GraphNode,
  path: string,
  step?: number,
): Partial<Facts> & { cost: number; bound: number } {
  const { facts } = source;
  // An image gives the gradient of its luminance, whatever its channels.
  const analytic = facts.analytic && !step;
  if (!analytic) checkScalar(source, path);
  const [low, high] = hull(facts.ranges.flat());
  const largestDifference = (high - low) / (2 * (step ?? DIFFERENCE_STEP));
  return {
    content: 'data',
    cost: facts.cost * gradientTaps({ ...facts, analytic }) + 0.1,
    stepped: analytic ? !facts.smooth : facts.stepped,
    bound:
      analytic && facts.steepness < Infinity ? facts.steepness : Math.min(facts.steepness, largestDifference),
  };
}
