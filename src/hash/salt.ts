/** Spreads every bit of a seed over all 32: the first step of the weft hash. */
export function mixSeed(seed: number): number {
  seed = Math.imul(seed, 0x2c9277b5) + 0x68e31da5;
  seed = Math.imul(seed ^ (seed >>> 16), 0x6c8e9cf5);
  return seed ^ (seed >>> 15);
}

/**
 * What a node adds to the seeds below it for its octave or axis `index`. The index is hashed, so octave 1 of
 * one seed is not octave 0 of the next. `level` is the input's `reseeds`, which keeps nested nodes apart.
 */
export function salt(level: number, index: number): number {
  return index && mixSeed(level * 64 + index);
}
