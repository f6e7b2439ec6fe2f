import { add, mix, multiply, ramp, smoothstep, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const crackedMud = /* @__PURE__ */ preset(
  'cracked-mud',
  'A dry lake bed, split into plates that curl at their rims.',
  () => {
    const bend = { by: noise(6, 6, 1, 0.52), amount: 0.05 };
    const plates = { frequency: 6, seed: 12, jitter: 0.9 };
    const inside = add(
      warp(voronoi({ ...plates, output: 'edge' }), bend),
      around(-0.025, 0.05, noise(7, 2, 2)),
    );
    const plate = smoothstep(inside, -0.015, 0.02);
    const hairline = smoothstep(
      add(
        warp(voronoi({ frequency: 15, seed: 3, output: 'edge' }), bend),
        around(0.015, 0.1, noise(9, 1, 4)),
      ),
      0.035,
      -0.02,
    );
    const curl = smoothstep(inside, 0.3, -0.05);
    const silt = noise(12, 6, 5, 0.72);

    const clay = ramp(add(silt, multiply(curl, 0.22)), ['#8b6d4e', '#ab8c68', '#c6ad89'], {
      from: [-0.35, 0.5],
    });
    return surface({
      color: mix('#2a1d13', clay, multiply(plate, around(1, -0.6, hairline))),
      height: multiply(plate, add(around(0.6, 0.16, silt), multiply(curl, 0.25), multiply(hairline, -0.1))),
      relief: 0.016,
      roughness: add(around(0.88, 0.2, silt), multiply(curl, 0.05)),
    });
  },
);
