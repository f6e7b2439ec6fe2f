import { abs, add, min, multiply, ramp, smoothstep, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';
import { gullies } from './gullies.js';

export const erodedTerrain = /* @__PURE__ */ preset(
  'eroded-terrain',
  'Mountains from above, furrowed by gullies, from green valleys to snow.',
  () => {
    const ground = noise(5, 2, 101, 0.42);
    // Valleys wind where the ground noise crosses 0, and the massifs between them rise to about one height.
    const massifs = min(smoothstep(abs(ground), -0.14, 0.66), 0.92, { smooth: 0.9 });
    const carved = multiply(add(massifs, 0.06), around(1.4, -1.2, gullies(ground, 102)));
    const height = warp(carved, { by: noise(12, 5, 103), amount: 0.02 });
    const cover = add(height, multiply(noise(40, 3, 104, 0.8), 0.2));
    return surface({
      color: ramp(
        cover,
        [
          [0.1, '#6b7f45'],
          [0.2, '#3f572f'],
          [0.36, '#5d683e'],
          [0.5, '#867858'],
          [0.64, '#746c66'],
          [0.78, '#8b8785'],
          [0.9, '#e6eaf0'],
        ],
        { from: [0, 1] },
      ),
      height,
      relief: 0.07,
      roughness: around(0.92, -0.35, smoothstep(height, 0.78, 0.9)),
    });
  },
);
