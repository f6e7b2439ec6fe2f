import type { Term } from '../glsl/terms.js';

/** What fractals and other nodes above hand down to the lattices below them. */
export interface Context<T extends Term = number> {
  /** Multiplies every lattice period. A whole number. */
  readonly scale: T;
  /** Is added to every seed. */
  readonly seed: T;
  /** Is added to every phase. */
  readonly phase: T;
}
