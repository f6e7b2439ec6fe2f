import { add, multiply, pow, ramp, warp } from '../nodes/builders.js';
import { borders, noise } from './brushes.js';
import { preset } from './preset.js';

export const caustics = /* @__PURE__ */ preset(
  'caustics',
  'Sunlight on the floor of a pool. It loops as `phase` turns.',
  () => {
    const ripples = (frequency: number, seed: number) =>
      warp(pow(multiply(borders({ frequency, seed, jitter: 0.8 }, 0.45), 11), 2.5), {
        by: noise(frequency + 1, 2, seed, 0.3),
        amount: 0.42 / frequency,
      });
    const light = add(ripples(6, 961), multiply(ripples(9, 962), 0.45));
    return {
      color: ramp(light, ['#0a6c94', [0.06, '#1490b3'], [0.35, '#6fd3de'], '#ffffff'], { from: [0, 1.1] }),
    };
  },
);
