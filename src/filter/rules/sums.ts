import type { Filtered, FilterScope, GraphNode } from '../../graph/kind.js';
import { inputEntries } from '../../graph/walk.js';
import { add } from '../expressions.js';
import { fades, totalVariance } from './fades.js';
import { linear } from './values.js';

/**
 * The rule of a sum or a difference: the variances add up. But two noises that mostly cancel, such as the distances to
 * the nearest and the next point, leave features of another size, and fade as one noise.
 */
export function sums(options: unknown, f: FilterScope): Filtered | undefined {
  const { node, measure } = f;
  const inputs = inputEntries(node).map(([, input]) => input);
  if (measure && inputs.every(isNoise)) {
    const [first, second, both] = [...inputs, node].map((each) => totalVariance(each, measure));
    if (both < (first + second) / 2) return fades(options, f);
  }
  return linear((_, variances) => Object.values(variances).reduce(add))(options, f);
}

function isNoise(node: GraphNode): boolean {
  return !!node.kind.filter && node.facts.dimensions > 0 && !inputEntries(node).length;
}
