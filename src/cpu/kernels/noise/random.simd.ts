// What loops make of a cell's hash. The references in src/nodes/noise explain the formulas.
import { MAXIMA } from '../../../nodes/noise/perlin.js';
import type { Precision } from '../../simd/code.js';
import { dot, type Int, type Real } from '../../simd/values.js';
import { nextHash } from './hash.simd.js';

/** What a hash is turned into numbers with. `turn` is the phase, as an angle of 2³² to the turn. */
export interface Draw {
  readonly turn: Int;
  readonly precision: Precision;
  readonly dimensions: number;
}

/** A number in [0, 1). */
export function unit(h: Int): Real {
  return h
    .xor(h.shiftRight(16))
    .shiftRight(8)
    .to('float64')
    .mul(2 ** -24);
}

/** A number spread evenly over −1..1. */
export function level(h: Int, { turn, precision }: Draw): Real {
  return angle(h, turn)
    .to(precision)
    .abs()
    .mul(2 ** -30)
    .from(1);
}

/** A quarter of the parabolas that stand in for the cosine and the sine of an angle, times `half`². */
export function quarterDirection(turned: Int, precision: Precision, half = 1): Real[] {
  const sine = turned.to(precision).mul(half * 2 ** -31);
  return [sine.abs().from(half / 2), sine].map((t) => t.mul(t.abs().from(half)));
}

/**
 * What a result of `perlinGradient` is to be multiplied by, once and not at every corner. Up to 3D, angles and heights
 * keep the size of their integers, 2³¹ for 1, and the powers of two undo that.
 */
export function perlinUnit(dimensions: number): number {
  return [4 * 2 ** -62, 4 * 2 ** -62, 2 ** -31, 16][dimensions - 1] / MAXIMA[dimensions - 1];
}

/** The gradient at a corner of Perlin noise, in `perlinUnit`s. */
export function perlinGradient(h: Int, { turn, precision, dimensions }: Draw): Real[] {
  const xy = quarterDirection(angle(h, turn), precision, dimensions < 4 ? 2 ** 31 : 1).slice(0, dimensions);
  if (dimensions < 3) return xy;
  if (dimensions === 3) {
    const z = spiralHeight(h).to(precision);
    const radius = z
      .squared()
      .from(2 ** 62)
      .mul((2 ** -93 * 4 * Math.sqrt(75)) / 8);
    return [...xy.map((each) => each.mul(radius)), z];
  }
  const zw = quarterDirection(angle(nextHash(h), turn), precision);
  const shares = quarterDirection(angle(nextHash(nextHash(h))), precision);
  return [xy, zw].flatMap((pair, k) => pair.map((each) => each.mul(shares[k])));
}

/** A vector of length 1, in 2D or 3D. */
export function unitVector(h: Int, { turn, precision, dimensions }: Draw): Real[] {
  const xy = quarterDirection(angle(h, turn), precision);
  const z =
    dimensions > 2
      ? spiralHeight(h)
          .to(precision)
          .mul(2 ** -31)
      : undefined;
  // Near the poles, 1 − z² would lose its digits in float32.
  const rest = z ? z.from(1).mul(z.add(1)) : xy[0].constant(1);
  const fit = rest.div(dot(xy, xy)).sqrt();
  return [...xy.map((each) => each.mul(fit)), ...(z ? [z] : [])];
}

function angle(h: Int, turn: Int | 0 = 0): Int {
  return h.and(0xffff0000).add(turn);
}

/** In −2³¹..2³¹. */
function spiralHeight(h: Int): Int {
  return angle(h).mul(0x9e37);
}
