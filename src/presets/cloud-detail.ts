import { pack } from '../nodes/builders.js';
import { preset } from './preset.js';
import { worleyOctaves } from './worley.js';

export const cloudDetail = /* @__PURE__ */ preset(
  'cloud-detail',
  'The 32³ volume that erodes cloud edges: ever finer Worley octaves in R, G and B.',
  () => ({
    maps: { volume: pack(worleyOctaves(2, 16, 100), worleyOctaves(4, 16, 100), worleyOctaves(8, 16, 100)) },
  }),
);
