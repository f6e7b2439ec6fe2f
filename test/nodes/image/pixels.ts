import { mixSeed } from '../../../src/hash/salt.js';

/** Random floats in 0..1, with no symmetry to hide a flip or a swapped channel. */
export function randomPixels(width: number, height: number, channels = 1) {
  const length = width * height * channels;
  return { width, height, data: Float32Array.from({ length }, (_, i) => (mixSeed(i) >>> 8) / 2 ** 24) };
}
