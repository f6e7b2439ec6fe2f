import { scaleParam } from '../graph/field.js';
import { abs, add, min, multiply, ramp, smoothstep, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, slider } from './controls.js';
import { preset } from './preset.js';
import { gullies } from './gullies.js';

export const erodedTerrain = /* @__PURE__ */ preset(
  'eroded-terrain',
  'Mountains from above: green valleys, and bare slopes furrowed by gullies.',
  () => {
    const mountains = count('mountains', 'Mountains across', 5, 3, 8);
    const erosion = slider('erosion', 'Erosion', 0.6);
    const greenery = slider('greenery', 'Greenery', 0.5);
    const steepness = slider('steepness', 'Mountain height', 0.07, 0.02, 0.14);

    const ground = noise(mountains, 2, 901, 0.42);
    // Valleys wind where the ground noise crosses 0, and the massifs between them rise to about one height.
    const massifs = min(smoothstep(abs(ground), -0.14, 0.66), 0.92, { smooth: 0.9 });
    const carved = multiply(
      add(massifs, 0.06),
      add(1.04, multiply(around(0.6, -2, gullies(ground, 902)), erosion)),
    );
    const height = warp(carved, { by: noise(12, 5, 903), amount: 0.02 });
    const cover = add(height, multiply(noise(40, 3, 904, 0.8), 0.2), scaleParam(greenery, -0.5, 0.25));
    return {
      params: [mountains, erosion, greenery, steepness],
      nodes: { ground, massifs, height, cover },
      maps: {
        color: ramp(
          cover,
          [
            [0.1, '#7c8e52'],
            [0.2, '#506a3a'],
            [0.36, '#6c7647'],
            [0.5, '#94835f'],
            [0.64, '#857a6e'],
            [0.78, '#979088'],
            [0.9, '#b3aea6'],
          ],
          { from: [0, 1] },
        ),
        height,
        roughness: around(0.97, -0.25, height),
      },
      relief: steepness,
    };
  },
);
