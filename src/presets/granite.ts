import { add, mix, multiply, ramp, smoothstep, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const granite = /* @__PURE__ */ preset(
  'granite',
  'Honed granite: pink feldspar, grey quartz and black mica.',
  () => {
    const grit = noise(128, 2, 101, 0.8);
    // A mineral covers what lies above a threshold of its own noise, and the grit roughens the outlines.
    const mineral = (frequency: number, seed: number, threshold: number) =>
      smoothstep(
        add(noise(frequency, 2, seed, 0.6), multiply(grit, 0.25)),
        threshold - 0.06,
        threshold + 0.06,
      );
    const crystals = warp(voronoi({ frequency: 56, seed: 102, output: 'cell' }), {
      by: noise(64, 2, 103),
      amount: 0.008,
    });
    const feldspar = ramp(crystals, ['#e2dbd2', '#cfc5bb', '#d3b4a2', '#c0927e']);
    const quartz = mineral(34, 104, 0.13);
    const mica = mineral(48, 105, 0.25);
    return surface({
      color: multiply(mix(mix(feldspar, '#828083', quartz), '#19191c', mica), around(0.92, 0.55, grit)),
      height: add(around(0.6, 0.3, grit), multiply(mica, -0.2)),
      relief: 0.0004,
      roughness: add(around(0.3, 0.2, grit), multiply(quartz, -0.1)),
    });
  },
);
