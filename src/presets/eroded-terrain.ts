import { add, multiply, perlin, ramp, ridged, smoothstep, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const erodedTerrain = /* @__PURE__ */ preset(
  'eroded-terrain',
  'Mountains from above: green valleys, scree and snow.',
  () => {
    const crests = ridged(perlin({ frequency: 3, seed: 5 }), {
      octaves: 8,
      persistence: 0.5,
      slope: 0.4,
      shift: 0.137,
    });
    const height = around(0, 1.4, warp(crests, { by: noise(5, 3, 1), amount: 0.05 }));
    const cover = add(height, multiply(noise(32, 4, 2, 0.75), 0.2));
    return surface({
      color: ramp(
        cover,
        [
          '#2f4a26',
          [0.3, '#566b35'],
          [0.45, '#7f7550'],
          [0.58, '#6e6259'],
          [0.72, '#8a8480'],
          [0.78, '#f2f4f7'],
        ],
        { from: [0, 1] },
      ),
      height,
      relief: 0.09,
      roughness: around(0.92, -0.35, smoothstep(cover, 0.72, 0.78)),
    });
  },
);
