import type { Samples, Stages } from './batch.js';

/** A lane and its weight. */
export type Summand = readonly [Samples, number];

/** offset + Σ lane · weight. */
export function weightedSum(s: Stages, all: readonly Summand[], offset = 0): Samples {
  const terms = all.filter(([lane, weight]) => weight && lane !== s.zeros);
  if (!terms.length) return constantSamples(s, offset);
  if (terms.length === 1 && terms[0][1] === 1 && !offset) return terms[0][0];

  return s.shared(['sum', ...terms.flat(), offset], () => {
    const factors = s.floats(1 + terms.length);
    factors.set([offset, ...terms.map(([, weight]) => weight)]);
    return sumOf(
      s,
      terms.map(([lane]) => lane),
      factors,
    );
  });
}

export function constantSamples(s: Stages, value: number): Samples {
  return value ? s.shared(['filled', value], () => s.floats(s.count).fill(value)) : s.zeros;
}

/**
 * A weighted sum whose `factors`, the offset and then a weight for each lane, may change from batch to batch.
 * Numbers travel in arrays, as a call would box them on the heap.
 */
export function sumOf(s: Stages, lanes: readonly Samples[], factors: Float64Array): Samples {
  const out = s.floats(lanes[0].length);
  const places = s.integers(lanes.length);
  places.set(lanes.map((lane) => lane.byteOffset));
  const simd = s.loopsFor(out, places, factors, ...lanes)?.sum;
  const list = [places.byteOffset, places.byteOffset + places.byteLength];
  if (out.length === 1) s.add(() => sumPoint(out, lanes, factors));
  else if (simd) s.add(simd.bind(undefined, out.byteOffset, ...list, factors.byteOffset, out.byteLength));
  else s.add(() => sumLanes(out, lanes, factors));
  return out;
}

function sumPoint(out: Samples, lanes: readonly Samples[], factors: Float64Array): void {
  let total = factors[0];
  for (let k = 0; k < lanes.length; k++) total += lanes[k][0] * factors[k + 1];
  out[0] = total;
}

/** Adds from left to right, four lanes in a pass where it can. */
function sumLanes(out: Samples, lanes: readonly Samples[], factors: Float64Array): void {
  const n = out.length;
  let k = lanes.length & 3 || 4;
  const a = lanes[0],
    b = lanes[1] ?? a,
    c = lanes[2] ?? a,
    d = lanes[3] ?? a;
  const offset = factors[0],
    wa = factors[1],
    wb = k > 1 ? factors[2] : 0,
    wc = k > 2 ? factors[3] : 0,
    wd = k > 3 ? factors[4] : 0;
  if (k === 1) for (let i = 0; i < n; i++) out[i] = offset + a[i] * wa;
  else if (k === 2) for (let i = 0; i < n; i++) out[i] = offset + a[i] * wa + b[i] * wb;
  else if (k === 3) for (let i = 0; i < n; i++) out[i] = offset + a[i] * wa + b[i] * wb + c[i] * wc;
  else for (let i = 0; i < n; i++) out[i] = offset + a[i] * wa + b[i] * wb + c[i] * wc + d[i] * wd;
  for (; k < lanes.length; k += 4) addFour(out, lanes, factors, k);
}

function addFour(out: Samples, lanes: readonly Samples[], factors: Float64Array, k: number): void {
  const a = lanes[k],
    b = lanes[k + 1],
    c = lanes[k + 2],
    d = lanes[k + 3];
  const wa = factors[k + 1],
    wb = factors[k + 2],
    wc = factors[k + 3],
    wd = factors[k + 4];
  for (let i = 0, n = out.length; i < n; i++) out[i] = out[i] + a[i] * wa + b[i] * wb + c[i] * wc + d[i] * wd;
}
