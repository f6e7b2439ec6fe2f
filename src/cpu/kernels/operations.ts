// Arithmetic on whole batches that takes more than one formula.
import type { Samples, Stages } from './batch.js';
import * as loops from './math.loops.js';
import { compute, mapped } from './stages.js';

/** The most terms that one loop adds. */
const MOST_TERMS = 4;
/** The greatest exponent that is multiplied out. */
const MOST_FACTORS = 8;

export function constantSamples(s: Stages, value: number): Samples {
  return value ? s.shared(['filled', value], () => s.floats(s.count).fill(value)) : s.zeros;
}

/** offset + Σ samples · weight, added from left to right. There may be more samples than weights. */
export function weightedSum(
  s: Stages,
  samples: readonly Samples[],
  weights: readonly number[],
  offset = 0,
): Samples {
  const terms = weights
    .map((weight, k) => ({ values: samples[k], weight }))
    .filter(({ values, weight }) => weight && values !== s.zeros);
  if (!terms.length) return constantSamples(s, offset);
  if (terms.length === 1 && terms[0].weight === 1 && !offset) return terms[0].values;

  return s.shared(['sum', ...terms.flatMap(({ values, weight }) => [values, weight]), offset], () => {
    const out = s.floats(s.count);
    const add = (some: typeof terms, start: number) =>
      s.add(s.bind(loops.weightedSum[some.length], { count: s.count, offset: start, terms: some, out }));
    add(terms.slice(0, MOST_TERMS), offset);
    for (let k = MOST_TERMS; k < terms.length; k += MOST_TERMS - 1)
      add([{ values: out, weight: 1 }, ...terms.slice(k, k + MOST_TERMS - 1)], 0);
    return out;
  });
}

/** x · scale + offset. */
export function scaled(s: Stages, x: Samples, scale: number, offset = 0): Samples {
  return weightedSum(s, [x], [scale], offset);
}

/** a + b · weight. */
export function plus(s: Stages, a: Samples, b: Samples, weight = 1): Samples {
  return weightedSum(s, [a, b], [1, weight]);
}

export function product(s: Stages, a: Samples, b: Samples): Samples {
  return compute(s, loops.product, { a, b });
}

/** A power that keeps the sign. `**` takes longer than any noise, so whole and half exponents are multiplied out. */
export function power(s: Stages, x: Samples, exponent: number): Samples {
  if (exponent === 1) return x;
  if (exponent === 0.5) return compute(s, loops.signedRoot, { x });
  if (exponent > 1 && exponent <= MOST_FACTORS && Number.isInteger(2 * exponent))
    return product(s, power(s, x, exponent - 1), compute(s, loops.abs, { x }));
  return mapped(s, x, (each) => each && Math.sign(each) * Math.exp(exponent * Math.log(Math.abs(each))));
}
