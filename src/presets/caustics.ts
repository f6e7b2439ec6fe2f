import { scaleParam } from '../graph/field.js';
import { add, multiply, pow, ramp, warp } from '../nodes/builders.js';
import { borders, noise } from './brushes.js';
import { slider } from './controls.js';
import { preset } from './preset.js';

export const caustics = /* @__PURE__ */ preset(
  'caustics',
  'Sunlight on the floor of a pool. It loops as `phase` turns.',
  () => {
    const brightness = slider('brightness', 'Brightness', 1, 0.4, 2);
    const wobble = slider('wobble', 'Wobble', 0.42, 0, 0.8);
    const sharpness = slider('sharpness', 'Sharpness', 2.5, 1.5, 4);

    const ripples = (frequency: number, seed: number) =>
      warp(pow(multiply(borders({ frequency, seed, jitter: 0.8 }, 0.45), 11), sharpness), {
        by: noise(frequency + 1, 2, seed, 0.3),
        amount: scaleParam(wobble, 1 / frequency),
      });
    const light = add(ripples(6, 961), multiply(ripples(9, 962), 0.45));
    return {
      params: [brightness, wobble, sharpness],
      nodes: { light },
      maps: {
        color: ramp(
          multiply(light, brightness),
          ['#0a6c94', [0.06, '#1490b3'], [0.35, '#6fd3de'], '#ffffff'],
          { from: [0, 1.1] },
        ),
      },
    };
  },
);
