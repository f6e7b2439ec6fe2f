// Each operation has a loop of its own: one loop that called them all would box every number.
import type { Operation } from './arena.js';
import { staged, type Samples, type Stages } from './batch.js';

/** The greatest exponent that is multiplied out. */
const MOST_FACTORS = 8;

export function product(s: Stages, a: Samples, b: Samples): Samples {
  return twins(s, 'product', [a, b], [], (out) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i] * b[i];
  });
}

export function blend(s: Stages, a: Samples, b: Samples, t: Samples): Samples {
  return twins(s, 'blend', [a, b, t], [], (out) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i] * (1 - t[i]) + b[i] * t[i];
  });
}

export function absolute(s: Stages, a: Samples): Samples {
  return twins(s, 'absolute', [a], [], (out) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.abs(a[i]);
  });
}

export function limited(s: Stages, a: Samples, low: number, high: number): Samples {
  return twins(s, 'limited', [a], [low, high], (out) => {
    for (let i = 0; i < out.length; i++) {
      const x = a[i] < low ? low : a[i];
      out[i] = high < x ? high : x;
    }
  });
}

/** `rise` of the reference. */
export function rising(s: Stages, a: Samples, low: number, high: number): Samples {
  return twins(s, 'rising', [a], [low, high], (out) => {
    for (let i = 0; i < out.length; i++) out[i] = toUnit((a[i] - low) / (high - low));
  });
}

/** `ease` of the reference. */
export function eased(s: Stages, a: Samples, low: number, high: number): Samples {
  return twins(s, 'eased', [a], [low, high], (out) => {
    for (let i = 0; i < out.length; i++) {
      const t = toUnit((a[i] - low) / (high - low));
      out[i] = t * t * (3 - 2 * t);
    }
  });
}

/** A power that keeps the sign. `**` takes longer than any noise, so whole and half exponents are multiplied out. */
export function power(s: Stages, a: Samples, exponent: number): Samples {
  if (exponent === 1) return a;
  if (exponent > 1 && exponent <= MOST_FACTORS && !((2 * exponent) % 1))
    return product(s, power(s, a, exponent - 1), absolute(s, a));
  return staged(s, (out) => {
    for (let i = 0; i < out.length; i++) {
      const size = Math.abs(a[i]);
      const raised = exponent === 0.5 ? Math.sqrt(size) : size && Math.exp(exponent * Math.log(size));
      out[i] = a[i] < 0 ? -raised : raised;
    }
  });
}

/** sin(2π · a) to 15 digits, several times as fast as `Math.sin`: Taylor's series over a quarter turn. */
export function sineOfTurns(s: Stages, a: Samples): Samples {
  return staged(s, (out) => {
    for (let i = 0; i < out.length; i++) {
      const x = 2 * Math.PI * (Math.abs(a[i] + 0.25 - Math.floor(a[i] + 0.75)) - 0.25);
      const q = x * x;
      const end = 1 - q * (1 / 272) * (1 - q * (1 / 342) * (1 - q * (1 / 420)));
      const tail = 1 - q * (1 / 110) * (1 - q * (1 / 156) * (1 - q * (1 / 210) * end));
      out[i] = x * (1 - q * (1 / 6) * (1 - q * (1 / 20) * (1 - q * (1 / 42) * (1 - q * (1 / 72) * tail))));
    }
  });
}

/** Any function of a lane, at the price of a call for each point. */
export function mapped(s: Stages, a: Samples, map: (x: number) => number): Samples {
  return staged(s, (out) => {
    for (let i = 0; i < out.length; i++) out[i] = map(a[i]);
  });
}

/** Clamps to 0..1. At an edge of no width, 0 / 0 counts as 1. */
function toUnit(t: number): number {
  return t < 1 ? (t > 0 ? t : 0) : 1;
}

/** A lane that the WebAssembly loop of this name fills where it can, and its JavaScript twin elsewhere. */
function twins(
  s: Stages,
  name: Operation,
  lanes: Samples[],
  numbers: number[],
  twin: (out: Samples) => void,
): Samples {
  return s.shared([name, ...lanes, ...numbers], () => {
    const out = s.floats(s.count);
    const offsets = lanes.map((lane) => lane.byteOffset);
    const simd = s.loopsFor(out, ...lanes)?.[name];
    s.add(simd?.bind(undefined, out.byteOffset, out.byteLength, ...offsets, ...numbers) ?? (() => twin(out)));
    return out;
  });
}
