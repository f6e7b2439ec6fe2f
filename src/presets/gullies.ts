import type { Field } from '../graph/field.js';
import {
  abs,
  channel,
  gradient,
  mix,
  multiply,
  perlin,
  smoothstep,
  subtract,
  transform,
  turbulence,
} from '../nodes/builders.js';

/**
 * Furrows that run down the slopes of `ground`, 0 on the spurs between them and about 0.3 on average.
 * Noise is stretched in four directions, and each place takes the one nearest to its fall line.
 */
export function gullies(ground: Field, seed: number): Field {
  const [x, y] = [channel(gradient(ground), 'r'), channel(gradient(ground), 'g')];
  const streaks = (frequency: number[]) =>
    turbulence(perlin({ frequency, seed }), { octaves: 4, persistence: 0.45, shift: 0.137 });
  const turned = (frequency: number[]) => transform(streaks(frequency), { rotate: -45, scale: Math.SQRT2 });

  const sideways = subtract(abs(x), abs(y));
  const straight = mix(streaks([24, 8]), streaks([8, 24]), smoothstep(sideways, -1.5, 1.5));
  const diagonal = mix(turned([17, 6]), turned([6, 17]), smoothstep(multiply(x, y), -2, 2));
  return mix(diagonal, straight, smoothstep(abs(sideways), 0, 3));
}
