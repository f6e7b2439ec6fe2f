import {
  add,
  mix,
  multiply,
  perlin,
  ramp,
  smoothstep,
  subtract,
  transform,
  turbulence,
} from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';

export const clouds = /* @__PURE__ */ preset(
  'clouds',
  'Fair-weather clouds in a blue sky, lit from the upper left.',
  () => {
    const banks = noise(4, 2, 11);
    const billows = turbulence(perlin({ frequency: 8, seed: 2 }), {
      octaves: 6,
      persistence: 0.58,
      shift: 0.137,
    });
    const density = add(banks, around(-0.2, 0.9, billows));
    // A place is in shade by as much as there is cloud between it and the sun.
    const shade = subtract(transform(density, { translate: [-0.012, 0.018] }), multiply(density, 0.45));
    const cloud = ramp(shade, ['#ffffff', '#eef1f6', '#a9b7cc'], { from: [-0.05, 0.35] });
    return { color: mix('#3b78c6', cloud, smoothstep(density, -0.08, 0.26)) };
  },
);
