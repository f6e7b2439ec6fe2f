import type { Filtered, FilterScope } from '../../graph/kind.js';
import { inputEntries } from '../../graph/walk.js';
import { copyOf, standIn } from '../copy.js';
import { multiply, square, subtract } from '../expressions.js';
import { fadeTo, keptShare } from './fades.js';

/** The share of the patches' size at which a rule's own result has half taken over. */
const HANDOVER = 0.7;

/** What a function of values makes of patches, if all its inputs that vary are patches. */
export function patchesOf({ node, filtered }: FilterScope): Filtered['patches'] {
  const inputs = inputEntries(node).filter(([, input]) => input.facts.dimensions);
  const patches = inputs.flatMap(([, input]) => filtered(input).patches ?? []);
  if (patches.length < inputs.length) return undefined;
  return {
    value: copyOf(node, Object.fromEntries(inputs.map(([name], i) => [name, patches[i].value]))),
    size: Math.max(...patches.map(({ size }) => size)),
  };
}

/**
 * Completes the rule of a function that is not linear. A small pixel mostly lies within one patch, so the function must
 * be applied before the patch fades: a cell's random number that has faded a little picks another colour from a ramp,
 * and a background of 0 crosses a threshold just above it.
 */
export function withPatches(f: FilterScope, result: Filtered): Filtered {
  const patches = patchesOf(f);
  if (!patches) return result;
  const kept = keptShare(square(f.footprint), HANDOVER * patches.size);
  return {
    mean: standIn(f.node, fadeTo(result.mean, patches.value, kept)),
    variance: multiply(result.variance, subtract(1, square(kept))),
    patches,
  };
}
