import { wrap } from '../../../nodes/noise/lattice-reference.js';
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

  constructor(private readonly noise: CornerNoise) {
    this.hashes = new Int32Array(2 ** noise.dimensions);
    this.corners = new Float64Array(this.hashes.length * CORNER);
    this.start = noise.hash.start(noise.seed);
  }

  /** Each axis doubles the corners, which share the hashing of the axes before it. */
  load(): void {
    const { hashes } = this;
    const { hash, period, dimensions } = this.noise;
    hashes[0] = this.start;
    for (let axis = 0, count = 1; axis < dimensions; axis++, count *= 2) {
      const near = wrap(axis === 0 ? this.x : axis === 1 ? this.y : this.z, period[axis]) | 0;
      const far = period[axis] && near + 1 === period[axis] ? 0 : (near + 1) | 0;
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
