import { fbm, multiply, param, perlin, ramp, warp } from 'noisetile';

const swirl = fbm(perlin({ frequency: 2, phase: param('time', 0) }), { octaves: 3 });

/** Moving water, in tiles. */
export const water = ramp(
  warp(multiply(perlin({ frequency: 5, seed: 3 }), 1.3), { by: swirl, amount: 0.12 }),
  ['#06283d', [0.5, '#14628a'], [0.72, '#3aa6b9'], '#d8f5f0'],
);
