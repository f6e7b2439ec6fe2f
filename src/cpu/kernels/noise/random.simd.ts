// What loops make of a cell's hash. The references in src/nodes/noise explain the formulas.
import { MAXIMA } from '../../../nodes/noise/perlin.js';
import { dot, type Int, type Real } from '../../simd/values.js';
import { nextHash } from './hash.simd.js';

/** What a hash is turned into numbers with. `turn` is the phase, as an angle of 2³² to the turn. */
export interface Draw {
  readonly turn: Int;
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
export function level(h: Int, { turn }: Draw): Real {
  return angle(h, turn)
    .to('float64')
    .abs()
    .mul(2 ** -30)
    .from(1);
}

/** A quarter of the parabolas that stand in for the cosine and the sine of an angle. */
export function quarterDirection(turned: Int): Real[] {
  const sine = turned.to('float64').mul(2 ** -31);
  return [sine.abs().from(0.5), sine].map((t) => t.mul(t.abs().from(1)));
}

/** The gradient at a corner of Perlin noise. */
export function perlinGradient(h: Int, { turn, dimensions }: Draw): Real[] {
  const scale = 1 / MAXIMA[dimensions - 1];
  const xy = quarterDirection(angle(h, turn)).slice(0, dimensions);
  if (dimensions < 3) return xy.map((each) => each.mul(4 * scale));
  if (dimensions === 3) {
    const z = spiralHeight(h);
    const radius = z
      .squared()
      .from(1)
      .mul((4 * scale * Math.sqrt(75)) / 8);
    return [...xy.map((each) => each.mul(radius)), z.mul(scale)];
  }
  const zw = quarterDirection(angle(nextHash(h), turn));
  const shares = quarterDirection(angle(nextHash(nextHash(h))));
  return [xy, zw].flatMap((pair, k) => pair.map((each) => each.mul(shares[k].mul(16 * scale))));
}

/** A vector of length 1, in 2D or 3D. */
export function unitVector(h: Int, { turn, dimensions }: Draw): Real[] {
  const xy = quarterDirection(angle(h, turn));
  const z = dimensions > 2 ? spiralHeight(h) : undefined;
  // Near the poles, 1 − z² would lose digits.
  const rest = z ? z.from(1).mul(z.add(1)) : xy[0].constant(1);
  const fit = rest.div(dot(xy, xy)).sqrt();
  return [...xy.map((each) => each.mul(fit)), ...(z ? [z] : [])];
}

function angle(h: Int, turn: Int | 0 = 0): Int {
  return h.and(0xffff0000).add(turn);
}

function spiralHeight(h: Int): Real {
  return angle(h)
    .mul(0x9e37)
    .to('float64')
    .mul(2 ** -31);
}
