import { add, clamp, multiply, pow, ramp, smoothstep, subtract, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const hammeredCopper = /* @__PURE__ */ preset(
  'hammered-copper',
  'Beaten copper, tarnished in the dents.',
  () => {
    // The square of the distance to the nearest blow is a shallow bowl.
    const blows = voronoi({ frequency: 14, seed: 101, jitter: 0.8, smooth: 0.15 });
    const dents = pow(warp(blows, { by: noise(12, 1, 102), amount: 0.01 }), 2);
    const stains = noise(14, 5, 103, 0.8);
    const tarnish = smoothstep(subtract(stains, multiply(dents, 0.5)), -0.9, 0.8);
    return {
      ...surface({
        color: ramp(tarnish, ['#f7b48e', '#dc8752', '#8f4a24']),
        height: add(around(0.15, 0.85, dents), multiply(stains, 0.012)),
        relief: 0.014,
        roughness: around(0.24, 0.18, tarnish),
      }),
      metalness: clamp(around(1, -0.1, tarnish)),
    };
  },
);
