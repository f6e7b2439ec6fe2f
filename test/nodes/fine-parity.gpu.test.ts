import { checkParity, fbm, perlin, ridged, transform, turbulence, value, voronoi } from 'noisetile';
import { expect, test } from 'vitest';
import { draw } from '../support/draw.js';
import { usePage } from '../support/page.js';

const page = usePage();

const NOISES = {
  value,
  perlin,
  f1: voronoi,
  'f2-f1': (options) => voronoi({ ...options, output: 'f2-f1' }),
  edge: (options) => voronoi({ ...options, output: 'edge' }),
  fbm: ({ frequency, dimensions }) =>
    fbm(perlin({ frequency: frequency / 8, dimensions }), { persistence: 1 }),
  turbulence: ({ frequency, dimensions }) =>
    turbulence(value({ frequency: frequency / 4, dimensions }), { octaves: 3 }),
  ridged: ({ frequency, dimensions }) =>
    ridged(perlin({ frequency: frequency / 4, dimensions }), { octaves: 3 }),
  flipped: (options) => transform(perlin(options), { scale: -1 }),
};

test.each(Object.entries(NOISES))(
  '%s is within 1e-5 at 16 cells a tile and 1e-4 at 256',
  async (name, build) => {
    for (const dimensions of [1, 2, 3]) {
      for (const [frequency, limit] of [
        [16, 1e-5],
        [256, 1e-4],
      ]) {
        const field = build({ frequency, dimensions });
        const image = await draw(page, field, { size: [101, 67], slice: [0.83, 0] });
        const { maxError } = await checkParity(field, image, dimensions > 2 ? { slice: 0.83 } : {});
        expect(maxError, `${name}, ${dimensions}D, ${frequency} cells`).toBeLessThan(limit);
      }
    }
  },
);
