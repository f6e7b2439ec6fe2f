import {
  add,
  mix,
  multiply,
  perlin,
  ramp,
  smoothstep,
  turbulence,
  voronoi,
  warp,
} from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const lava = /* @__PURE__ */ preset(
  'lava',
  'Black crust adrift on molten rock, with an emissive map.',
  () => {
    const flow = { by: noise(5, 6, 1, 0.55), amount: 0.09 };
    const rifts = add(
      warp(voronoi({ frequency: 5, seed: 6, output: 'edge' }), flow),
      around(-0.02, 0.14, noise(5, 2, 2)),
    );
    const cracks = warp(voronoi({ frequency: 17, seed: 3, output: 'f2-f1' }), flow);
    const clinker = turbulence(perlin({ frequency: 20, seed: 4 }), {
      octaves: 5,
      persistence: 0.65,
      shift: 0.137,
    });
    const crust = smoothstep(rifts, -0.02, 0.09);

    const warmth = smoothstep(rifts, 0.35, -0.1);
    const heat = add(
      multiply(smoothstep(rifts, 0.09, -0.11), 0.8),
      multiply(warmth, around(0.2, 0.3, smoothstep(cracks, 0.14, 0))),
      around(0.1, -0.5, clinker),
    );
    return {
      ...surface({
        color: mix('#3a0d05', ramp(clinker, ['#121011', '#453e3c'], { from: [0.1, 0.5] }), crust),
        height: add(
          0.1,
          multiply(crust, add(around(0.35, 0.6, clinker), multiply(smoothstep(cracks, 0, 0.3), 0.12))),
        ),
        relief: 0.018,
        roughness: around(0.45, 0.35, crust),
      }),
      emissive: ramp(
        heat,
        [[0.12, '#000000'], [0.3, '#7a1002'], [0.55, '#f04a05'], [0.8, '#ffa51e'], '#ffe98f'],
        { from: [0, 1.1] },
      ),
    };
  },
);
