import { add, multiply, pow, ramp, subtract, voronoi, warp } from '../nodes/builders.js';
import { noise } from './brushes.js';
import { preset } from './preset.js';

export const caustics = /* @__PURE__ */ preset(
  'caustics',
  'Sunlight on the floor of a pool. It loops as `phase` turns.',
  () => {
    // A smooth minimum falls below the true one along the borders of cells, and most where three meet.
    const net = (frequency: number, seed: number) =>
      subtract(voronoi({ frequency, seed }), voronoi({ frequency, seed, smooth: 0.5 }));
    const ripples = (frequency: number, seed: number) =>
      warp(pow(multiply(net(frequency, seed), 9), 2), {
        by: noise(frequency + 1, 2, seed, 0.3),
        amount: 0.4 / frequency,
      });
    const light = add(ripples(5, 1), multiply(ripples(8, 2), 0.45));
    return {
      color: ramp(light, ['#0a6c8c', [0.08, '#1590ab'], [0.35, '#6fd3d8'], '#ffffff'], { from: [0, 1] }),
    };
  },
);
