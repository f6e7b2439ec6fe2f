import { type Field, isParam, type Param, scaleParam } from '../graph/field.js';
import type { PerAxis } from '../graph/option-types.js';
import { fbm, perlin, remap, subtract, voronoi } from '../nodes/builders.js';

/** Perlin fBm around 0, mostly within ±0.4. Its octaves are shifted, so that their lattices do not line up. */
export function noise(
  frequency: PerAxis<number | Param>,
  octaves: number,
  seed: number,
  persistence = 0.5,
): Field {
  return fbm(perlin({ frequency, seed }), { octaves, persistence, shift: 0.137 });
}

/** `centre + gain · field`, in one node. One of the two numbers may be a parameter. */
export function around(centre: number | Param, gain: number, field: Field): Field;
export function around(centre: number, gain: Param, field: Field): Field;
export function around(centre: number | Param, gain: number | Param, field: Field): Field {
  const [fixed, other] = (isParam(centre) ? [gain, centre] : [centre, gain]) as [number, number | Param];
  const end =
    typeof other === 'number' ? Number((fixed + other).toPrecision(14)) : scaleParam(other, 1, fixed);
  return remap(field, { from: [0, 1], to: [centre, end] });
}

/**
 * High along the borders of Voronoi cells, highest where three meet, and smooth inside: its contours are cells
 * with round corners. It is how far the smooth minimum falls below the true one, about `smooth / 7` on a border.
 */
export function borders(
  cells: { frequency: number | Param; seed: number; jitter: number | Param },
  smooth: number,
): Field {
  return subtract(voronoi(cells), voronoi({ ...cells, smooth }));
}
