// Small functions that several loops use.
import { polynomial, type Real } from '../simd/values.js';

export function lerp(a: Real, b: Real, t: Real): Real {
  return a.add(b.sub(a).mul(t));
}

export function fract(x: Real): Real {
  return x.sub(x.floor());
}

/** A whole number wrapped into 0..period − 1. A period of 0 leaves it, if `inverse` is 0 too. */
export function wrap(cell: Real, period: Real, inverse: Real): Real {
  // The half keeps the quotient clear of rounding, so no division is needed.
  return cell.sub(cell.add(0.5).mul(inverse).floor().mul(period));
}

/** How far x is on the way from `low` to `high`, clamped to 0..1. Where all three are equal, that is 1. */
export function rise(x: Real, low: Real, high: Real): Real {
  const one = x.constant(1);
  return one.min(x.sub(low).div(high.sub(low))).max(0);
}

export function ease(t: Real): Real {
  return t.squared().mul(t.mul(2).from(3));
}

/** sin(2π · x) to 15 digits: Taylor's series, after x is folded into a quarter turn on either side of 0. */
export function sine(x: Real): Real {
  const angle = triangle(x)
    .sub(0.25)
    .mul(2 * Math.PI);
  const coefficients = [1];
  for (let n = 2; n < 22; n += 2) coefficients.push(-coefficients[n / 2 - 1] / (n * (n + 1)));
  return angle.mul(polynomial(angle.squared(), coefficients));
}

/** A triangle wave in 0..½ that rises and falls with sin(2π · x). */
export function triangle(x: Real): Real {
  return x.add(0.25).sub(x.add(0.75).floor()).abs();
}

/** exp(−x) for x in 0..12, to 8 digits: the series of exp(−x / 64), squared six times. */
export function decay(x: Real): Real {
  let power = polynomial(x.mul(-1 / 64), [1, 1, 1 / 2, 1 / 6, 1 / 24, 1 / 120]);
  for (let k = 0; k < 6; k++) power = power.squared();
  return power;
}

/** The natural logarithm of x in 1..1000, to 10 digits: the series of 2 · artanh for the sixteenth root of x. */
export function logarithm(x: Real): Real {
  const root = x.sqrt().sqrt().sqrt().sqrt();
  const z = root.sub(1).div(root.add(1));
  return z.mul(32).mul(
    polynomial(
      z.squared(),
      [1, 3, 5, 7, 9, 11, 13, 15].map((n) => 1 / n),
    ),
  );
}
