import type { Field } from '../graph/field.js';
import { multiply, perlin, simplex, surflet, value, voronoi, white } from '../nodes/builders.js';

/** One noise for each shader function that turns a hash into a value. */
const NOISES: readonly ((seed: number) => Field)[] = [
  ...[1, 2, 3, 4].map((dimensions) => (seed: number) => perlin({ seed, dimensions })),
  ...[2, 3].flatMap((dimensions) =>
    [value, simplex, surflet].map((noise) => (seed: number) => noise({ seed, dimensions })),
  ),
  (seed) => white({ seed }),
  (seed) => voronoi({ seed, output: 'cell' }),
];

/**
 * Faint products of three noises. A compiler may merge the constant factors of a product into one. If the noises end
 * in very small factors, that one is below the range of float32, and the whole product is flushed to zero.
 */
export function faintProducts(): Field[] {
  return NOISES.map((noise) => multiply(multiply(multiply(noise(1), noise(2)), noise(3)), 0.005));
}
