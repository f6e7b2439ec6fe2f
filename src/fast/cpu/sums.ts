import type { Lane, Stages } from './batch.js';

/** A lane and its weight. */
export type Summand = readonly [Lane, number];

/** Σ lane · weight + offset. Each pass over the points takes up to four lanes. */
export function weightedSum(s: Stages, all: readonly Summand[], offset = 0): Lane {
  const terms = all.filter(([lane, weight]) => weight && lane !== s.zeros);
  if (!terms.length) return constantLane(s, offset);
  if (terms.length === 1 && terms[0][1] === 1 && !offset) return terms[0][0];
  if (terms.length > 4)
    return weightedSum(s, [[weightedSum(s, terms.slice(0, 4)), 1], ...terms.slice(4)], offset);

  return s.shared(['sum', ...terms.flat(), offset], () => {
    const [a, b = a, c = a, d = a] = terms.map(([lane]) => lane);
    const out = s.floats(a.length);
    const factors = s.floats(5);
    factors.set([...[0, 1, 2, 3].map((i) => terms[i]?.[1] ?? 0), offset + 0]);
    s.add(summer(s, out, [a, b, c, d], factors, terms.length));
    return out;
  });
}

export function constantLane(s: Stages, value: number): Lane {
  return value ? s.shared(['filled', value], () => s.floats(s.count).fill(value)) : s.zeros;
}

/**
 * Returns what sums four lanes into `out`, of which only the first `used` have a weight. `factors` holds the weights
 * and the offset, and may change between calls: numbers travel in arrays, as a call would box them on the heap.
 */
export function summer(
  s: Stages,
  out: Lane,
  lanes: readonly Lane[],
  factors: Float64Array,
  used = 4,
): () => void {
  const [a, b, c, d] = lanes;
  const simd = s.loopsFor(out, ...lanes, factors)?.sum4;
  if (simd)
    return simd.bind(undefined, ...[out, ...lanes, factors].map((each) => each.byteOffset), out.byteLength);
  if (used > 2) return () => sum4(out, a, b, c, d, factors);
  return used > 1 ? () => sum2(out, a, b, factors) : () => sum1(out, a, factors);
}

function sum4(out: Lane, a: Lane, b: Lane, c: Lane, d: Lane, factors: Float64Array): void {
  const wa = factors[0];
  const wb = factors[1];
  const wc = factors[2];
  const wd = factors[3];
  const offset = factors[4];
  for (let i = 0, n = out.length; i < n; i++) out[i] = a[i] * wa + b[i] * wb + c[i] * wc + d[i] * wd + offset;
}

function sum2(out: Lane, a: Lane, b: Lane, factors: Float64Array): void {
  const wa = factors[0];
  const wb = factors[1];
  const offset = factors[4];
  for (let i = 0, n = out.length; i < n; i++) out[i] = a[i] * wa + b[i] * wb + offset;
}

function sum1(out: Lane, a: Lane, factors: Float64Array): void {
  const weight = factors[0];
  const offset = factors[4];
  for (let i = 0, n = out.length; i < n; i++) out[i] = a[i] * weight + offset;
}
