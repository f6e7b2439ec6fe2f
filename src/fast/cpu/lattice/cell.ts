import { indexOf, nextIndex, wrappings, type Wrapping } from '../wrapping.js';
import { CORNER, type CornerNoise } from './corners.js';

/** The corners of one square or cube: x changes fastest, then y. */
export class Cell {
  /** Which cell it is. Set these, then call `load`. */
  x = NaN;
  y = NaN;
  z = NaN;
  readonly corners: Float64Array;
  private readonly hashes: Int32Array;
  private readonly start: number;
  private readonly axes: readonly Wrapping[];

  constructor(private readonly noise: CornerNoise) {
    this.hashes = new Int32Array(2 ** noise.dimensions);
    this.corners = new Float64Array(this.hashes.length * CORNER);
    this.start = noise.hash.start(noise.seed);
    this.axes = wrappings(noise.period);
  }

  /** Each axis doubles the corners, which share the hashing of the axes before it. */
  load(): void {
    const { hashes, axes } = this;
    const { hash, dimensions } = this.noise;
    hashes[0] = this.start;
    for (let axis = 0, count = 1; axis < dimensions; axis++, count *= 2) {
      const near = indexOf(axis === 0 ? this.x : axis === 1 ? this.y : this.z, axes[axis]);
      const far = nextIndex(near, axes[axis]);
      for (let i = 0; i < count; i++) {
        const state = hashes[i];
        hashes[i] = hash.nest(state, near, axis);
        hashes[count + i] = hash.nest(state, far, axis);
      }
    }
    for (let i = 0; i < hashes.length; i++) hashes[i] = hash.finish(hashes[i], dimensions);
    this.noise.fill(hashes, this.corners);
  }
}
