import { clamp, mix, pack } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { worleyOctaves } from './worley.js';

/** The packing of Schneider's cloudscapes (GPU Pro 7), with the octave weights of Hillaire's TileableVolumeNoise. */
export const cloudShape = /* @__PURE__ */ preset(
  'cloud-shape',
  'The 128³ base volume of cloud renderers: Perlin-Worley in R, Worley octaves in G, B and A.',
  () => {
    const worley = (frequency: number) => worleyOctaves(frequency, 32, 0);
    const billows = clamp(around(0.3, 1.2, noise([4, 4, 4], 4, 1)));
    // Perlin noise, remapped from 0..1 onto Worley..1.
    const perlinWorley = mix(worley(4), 1, billows);
    return { maps: { volume: pack(perlinWorley, worley(4), worley(8), worley(16)) } };
  },
);
