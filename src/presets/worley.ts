import type { Field } from '../graph/field.js';
import { clamp, mix, pow, subtract, voronoi } from '../nodes/builders.js';

/** Inverted 3D Worley noise in 0..1: round puffs, 1 at their centres. */
function puffs(frequency: number, seed: number): Field {
  return clamp(subtract(1, pow(voronoi({ frequency, dimensions: 3, seed: seed + frequency }), 2)));
}

/**
 * Octaves of puffs that begin at `frequency` and stop at `finest`, in 0..1. They are written out, not left to
 * `fbm`, so that the channels of a volume share the octaves that they have in common.
 */
export function worleyOctaves(frequency: number, finest: number, seed: number): Field {
  const [first, second] = [1, 2].map((times) => puffs(times * frequency, seed));
  if (4 * frequency > finest) return mix(first, second, 0.25);
  return mix(first, mix(second, puffs(4 * frequency, seed), 1 / 3), 0.375);
}
