import type { Curve } from '../../../nodes/noise/corners-reference.js';
import type { Samples } from '../batch.js';
import type { Wrapping } from '../wrapping.js';

/** One octave of value or Perlin noise. */
export interface Layer {
  /** The point in cells is (ux·x + uy·y + u0, vx·x + vy·y + v0, wz·z). */
  readonly ux: number;
  readonly uy: number;
  readonly u0: number;
  readonly vx: number;
  readonly vy: number;
  readonly v0: number;
  readonly wz: number;
  readonly alongX: Wrapping;
  readonly alongY: Wrapping;
  readonly alongZ: Wrapping;
  /** Wraps both x and y, if their periods are the same power of two; else 0. */
  readonly mask: number;
  /** The hash's state after the seed. */
  readonly start: number;
  readonly turn: number;
  readonly weight: number;
  /** Gets the layer's own value, if that is wanted. */
  readonly out?: Samples;
}

export interface Layers {
  readonly isPerlin: boolean;
  readonly curve: Curve;
  readonly layers: readonly Layer[];
  /** Gets their weighted sum. */
  readonly total: Samples;
}
