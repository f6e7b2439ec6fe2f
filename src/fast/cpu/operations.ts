// Each operation has a loop of its own: one loop that called them all would box every number.
import { staged, type Lane, type Stages } from './batch.js';

export function product(s: Stages, a: Lane, b: Lane): Lane {
  return staged(s, (out) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i] * b[i];
  });
}

export function blend(s: Stages, a: Lane, b: Lane, t: Lane): Lane {
  return staged(s, (out) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i] * (1 - t[i]) + b[i] * t[i];
  });
}

export function absolute(s: Stages, a: Lane): Lane {
  return staged(s, (out) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.abs(a[i]);
  });
}

export function limited(s: Stages, a: Lane, low: number, high: number): Lane {
  return staged(s, (out) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.min(Math.max(a[i], low), high);
  });
}

/** A power that keeps the sign. Squares are common, and far cheaper than `**`. */
export function power(s: Stages, a: Lane, exponent: number): Lane {
  if (exponent === 1) return a;
  return staged(s, (out) => {
    if (exponent === 2) for (let i = 0; i < out.length; i++) out[i] = a[i] * Math.abs(a[i]);
    else for (let i = 0; i < out.length; i++) out[i] = Math.sign(a[i]) * Math.abs(a[i]) ** exponent;
  });
}

/** Any function of a lane, at the price of a call for each point. */
export function mapped(s: Stages, a: Lane, map: (x: number) => number): Lane {
  return staged(s, (out) => {
    for (let i = 0; i < out.length; i++) out[i] = map(a[i]);
  });
}
