import type { ReferenceTexel } from './reference-texels.js';
import { type Errors, randomErrors } from './rounding.js';

/** A value that rounding gives is found in a few trials. Only a wrong one takes them all. */
const TRIALS = 1024;

/** Halving a rounding error this often goes well below what float32 can tell apart. */
const HALVINGS = 10;

/** The rounding errors of each of a texel's samples. */
type TexelErrors = (sample: number) => Errors;

interface Trial {
  readonly errors: TexelErrors;
  readonly result: number;
}

/**
 * Whether some choice of rounding errors brings a channel of a texel within `tolerance` of `value`. To lie between
 * two results is not enough, because a step has nothing between its two sides.
 */
export function roundingGives(
  texel: ReferenceTexel,
  channel: number,
  value: number,
  tolerance: number,
): boolean {
  const { field, mean } = texel;
  const isNear = (result: number) => Math.abs(result - value) <= tolerance;
  const attempt = (errors: TexelErrors): Trial => ({
    errors,
    result: mean((point, sample) => field.rounded(point, errors(sample)))[channel],
  });

  /** Searches between two trials. On a slope their results close in on the value, and across a step they stay apart. */
  function liesOnSlope(low: Trial, high: Trial): boolean {
    const gap = high.result - low.result;
    const between = interpolate(low.errors, high.errors);
    let [from, to] = [0, 1];
    for (let i = 0; i < HALVINGS; i++) {
      const share = (from + to) / 2;
      const middle = attempt(between(share));
      if (isNear(middle.result)) return true;
      if (middle.result < value) [low, from] = [middle, share];
      else [high, to] = [middle, share];
    }
    // A straight slope would have narrowed the gap 1024 times. This leaves room for a curved one.
    return high.result - low.result < gap / 128;
  }

  let below: Trial | undefined;
  let above: Trial | undefined;
  for (let seed = 0; seed < TRIALS; seed++) {
    const errors = trialErrors(seed);
    const trial = attempt(errors);
    if (isNear(trial.result)) return true;
    if (field.hasHardEdges && isNear(mean((point, sample) => field.onEdge(point, errors(sample)))[channel]))
      return true;

    if (trial.result < value && trial.result > (below?.result ?? -Infinity)) below = trial;
    else if (trial.result > value && trial.result < (above?.result ?? Infinity)) above = trial;
    else continue;
    if (below && above && liesOnSlope(below, above)) return true;
  }
  return false;
}

/** A GPU may round all of a texel's samples the same way, or each its own way. Trials take turns at both. */
function trialErrors(seed: number): TexelErrors {
  return (sample) => randomErrors(seed % 2 ? seed + sample * TRIALS : seed);
}

/** The errors that lie a share of the way from `a` to `b`. */
function interpolate(a: TexelErrors, b: TexelErrors): (share: number) => TexelErrors {
  return (share) => (sample) => {
    const [from, to] = [a(sample), b(sample)];
    return (vector, component) => (1 - share) * from(vector, component) + share * to(vector, component);
  };
}
