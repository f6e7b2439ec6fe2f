import type { LoadCell } from '../cell-cache.js';
import { indexOf, nextIndex, wrappings } from '../wrapping.js';
import type { CornerNoise } from './corners.js';

/** Loads the corners of a square or a cube: x changes fastest, then y. */
export function cellLoader({ dimensions, period, hash, seed, fill }: CornerNoise): LoadCell {
  const hashes = new Int32Array(2 ** dimensions);
  const start = hash.start(seed);
  const axes = wrappings(period);
  return (x, y, z, entries, at) => {
    hashes[0] = start;
    // Each axis doubles the corners, which share the hashing of the axes before it.
    for (let axis = 0, count = 1; axis < dimensions; axis++, count *= 2) {
      const near = indexOf(axis === 0 ? x : axis === 1 ? y : z, axes[axis]);
      const far = nextIndex(near, axes[axis]);
      for (let i = 0; i < count; i++) {
        const state = hashes[i];
        hashes[i] = hash.nest(state, near, axis);
        hashes[count + i] = hash.nest(state, far, axis);
      }
    }
    for (let i = 0; i < hashes.length; i++) hashes[i] = hash.finish(hashes[i], dimensions);
    fill(hashes, entries, at);
  };
}
