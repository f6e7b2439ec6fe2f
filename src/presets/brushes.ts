import type { Field } from '../graph/field.js';
import type { PerAxis } from '../graph/option-types.js';
import { fbm, perlin, remap, subtract, voronoi } from '../nodes/builders.js';

/** Perlin fBm around 0, mostly within ±0.4. Its octaves are shifted, so that their lattices do not line up. */
export function noise(frequency: PerAxis<number>, octaves: number, seed: number, persistence = 0.5): Field {
  return fbm(perlin({ frequency, seed }), { octaves, persistence, shift: 0.137 });
}

/** `centre + gain · field`, in one node. */
export function around(centre: number, gain: number, field: Field): Field {
  return remap(field, { from: [0, 1], to: [centre, centre + gain] });
}

/**
 * High along the borders of Voronoi cells, highest where three meet, and smooth inside: its contours are cells
 * with round corners. It is how far the smooth minimum falls below the true one, about `smooth / 7` on a border.
 */
export function borders(cells: { frequency: number; seed: number; jitter: number }, smooth: number): Field {
  return subtract(voronoi(cells), voronoi({ ...cells, smooth }));
}
