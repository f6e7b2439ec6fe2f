import { add, mix, multiply, ramp, smoothstep, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const granite = /* @__PURE__ */ preset(
  'granite',
  'Honed granite: pink feldspar, grey quartz and black mica.',
  () => {
    const crystals = (frequency: number, seed: number) =>
      warp(voronoi({ frequency, seed, output: 'cell', metric: 'manhattan' }), {
        by: noise(48, 3, 1, 0.7),
        amount: 0.016,
      });
    const mica = smoothstep(add(crystals(96, 3), multiply(noise(20, 3, 4, 0.7), 1.1)), 0.82, 0.95);
    const grit = noise(128, 2, 5, 0.8);
    const minerals = ramp(
      add(crystals(40, 2), multiply(grit, 0.25)),
      ['#5f5d60', [0.2, '#939091'], [0.32, '#c9c4bd'], [0.55, '#ddd3c7'], [0.68, '#cfa995'], '#b5836f'],
      { from: [0, 1] },
    );
    return surface({
      color: multiply(mix(minerals, '#17171a', mica), around(0.95, 0.5, grit)),
      height: add(around(0.6, 0.4, grit), multiply(mica, -0.2)),
      relief: 0.0005,
      roughness: add(around(0.3, 0.2, grit), multiply(mica, -0.1)),
    });
  },
);
