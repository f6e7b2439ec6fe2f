import { add, clamp, multiply, pow, ramp, smoothstep, subtract, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const hammeredCopper = /* @__PURE__ */ preset(
  'hammered-copper',
  'Beaten copper, tarnished in the dents.',
  () => {
    // The square of the distance to the nearest blow is a shallow bowl.
    const dents = pow(
      warp(voronoi({ frequency: 14, seed: 1, jitter: 0.85 }), { by: noise(12, 1, 2), amount: 0.01 }),
      2,
    );
    const stains = noise(6, 7, 3, 0.75);
    const tarnish = smoothstep(subtract(stains, multiply(dents, 0.45)), -0.4, 0.45);
    return {
      ...surface({
        color: ramp(tarnish, ['#f4b093', '#d9865f', '#7d4630']),
        height: add(around(0.15, 0.75, dents), multiply(stains, 0.05)),
        relief: 0.009,
        roughness: around(0.25, 0.25, tarnish),
      }),
      metalness: clamp(around(1, -0.2, tarnish)),
    };
  },
);
