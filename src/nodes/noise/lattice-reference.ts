import { periodIn, type Context } from '../../graph/context.js';
import type { Values } from '../../graph/option-types.js';
import { hashes, type Hash } from '../../hash/hashes.js';
import { latticeOf, type Lattice, type LatticeOptions } from './lattice.js';

/** A lattice as the CPU samples it, with the context's scale, seed and phase applied. */
export interface SampledLattice extends Lattice {
  readonly hash: Hash;
  readonly seed: number;
  /** The phase as a 32-bit angle, in which a whole turn is 2³². */
  readonly turn: number;
}

export function sampledLattice(
  options: Values<LatticeOptions> & { readonly phase?: number },
  context: Context,
): SampledLattice {
  const { dimensions, frequency, period } = latticeOf(options);
  return {
    dimensions,
    frequency,
    period: period.map((cells) => periodIn(cells, context)),
    hash: hashes[options.hash],
    seed: (options.seed + context.seed) | 0,
    turn: ((((options.phase ?? 0) + context.phase) % 1) * 2 ** 32) | 0,
  };
}

/** A cell's index wrapped into 0..period − 1 by floored modulo. A period of 0 leaves it. */
export function wrap(cell: number, period: number): number {
  return period ? cell - Math.floor(cell / period) * period : cell;
}

/** A random 32-bit angle from a hash, advanced by `turn`: `glsl/lattice/angles.glsl`. */
export function angle(h: number, turn: number): number {
  return ((h & 0xffff0000) + turn) | 0;
}

/** The parabola that stands in for the cosine of such an angle: `glsl/lattice/ring.glsl`. */
export function directionX(angle: number): number {
  const c = 0.5 - Math.abs(angle / 2 ** 31);
  return 4 * c * (1 - Math.abs(c));
}

/** The same for the sine. */
export function directionY(angle: number): number {
  const s = angle / 2 ** 31;
  return 4 * s * (1 - Math.abs(s));
}

/** The z, in −1..1, that goes with a hash's angle on a Fibonacci spiral over the sphere. */
export function spiralHeight(h: number): number {
  return Math.imul(angle(h, 0), 0x9e37) / 2 ** 31;
}

/** A random number spread evenly over −1..1: `glsl/lattice/levels.glsl`. */
export function level(h: number, turn: number): number {
  return 1 - Math.abs(angle(h, turn)) / 2 ** 30;
}
