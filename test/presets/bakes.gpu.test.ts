import { describe, expect, test } from 'vitest';
import { checkParity, createSampler, measureSeams, variant } from 'noisetile';
import { caustics, presets } from 'noisetile/presets';
import { falseClaims } from '../nodes/claims.js';
import { usePage } from '../support/page.js';
import { seeded } from '../support/random.js';

const page = usePage();

const bake = (field, options) =>
  page.run(
    async (data, settings) => {
      const { createBaker, parseField } = await import('noisetile');
      return (globalThis.baker ??= createBaker()).bake(parseField(data), settings);
    },
    field,
    options,
  );

describe.each(Object.entries(presets))('%s', (_, { maps }) => {
  test.each(Object.entries(maps))(
    '%s tiles, and is on the GPU what it is on the CPU',
    async (name, field) => {
      expect(falseClaims(field, seeded(1), 10)).toEqual([]);

      const size = name === 'volume' ? [32, 32, 32] : [128, 128];
      const image = await bake(field, { size });
      expect(measureSeams(image).score).toBeLessThanOrEqual(1);

      // The lowest rows are enough for the CPU, which is slow on normal maps.
      const rows = {
        ...image,
        height: 16,
        depth: 1,
        data: image.data.subarray(0, image.width * 16 * image.channels),
      };
      const { fault } = await checkParity(field, rows, { size, region: { height: 16, depth: 1 } });
      expect(fault).toBeUndefined();
    },
  );
});

test('caustics move with phase, and loop', () => {
  const at = (phase) => createSampler(variant(caustics.maps.color, { phase }))(0.3, 0.6);
  expect(at(0.25)).not.toEqual(at(0));
  expect(at(1.25)).toEqual(at(0.25));
});
