import { describe, expect, test } from 'vitest';
import { bakeMaterial, checkParity, createSampler, measureSeams, variant } from 'noisetile';
import { caustics, presets } from 'noisetile/presets';
import { crop } from '../bake/support.js';
import { falseClaims } from '../nodes/claims.js';
import { usePage } from '../support/page.js';
import { seeded } from '../support/random.js';

const page = usePage();

const bakeFields = (fields, options) =>
  page.run(
    async (fields, options) => {
      const { createBaker, nodeTypes } = await import('noisetile');
      nodeTypes();
      return (globalThis.baker ??= createBaker()).bakeFields(fields, options);
    },
    fields,
    options,
  );

async function expectParity(field, image, options) {
  expect((await checkParity(field, image, options)).fault).toBeUndefined();
}

describe.each(Object.entries(presets))('%s', (_, preset) => {
  const maps = Object.entries(preset.maps);
  const volume = 'volume' in preset.maps;

  // At this size the normal map is evaluated in the shader, beside the other maps.
  test('tiles in every map, and is on the GPU what it is on the CPU', async () => {
    const size = volume ? [32, 32, 32] : [128, 128];
    const images = await bakeMaterial(preset, { baker: { bakeFields }, size });
    for (const [name, field] of maps) {
      expect(falseClaims(field, seeded(1), 10), name).toEqual([]);
      expect(measureSeams(images[name]).score, name).toBeLessThanOrEqual(1);
      // The lowest rows are enough for the reference, which is slow on normal maps.
      const region = { width: size[0], height: 8, depth: 1 };
      await expectParity(field, { ...region, data: crop(images[name], region) }, { size, region });
    }
  });

  // The size of the whole bake chooses the path. Here normals come from the baked heights, across the tile's corner.
  test('is so at the size that people bake too', async () => {
    const size = volume ? [256, 256, 256] : [2048, 2048];
    const options = { size, region: { x: size[0] - 40, y: size[1] - 8, depth: 1 } };
    const images = await bakeMaterial(preset, { ...options, baker: { bakeFields } });
    for (const [name, field] of maps) await expectParity(field, images[name], options);
  });
});

test('caustics move with phase, and loop', () => {
  const at = (phase) => createSampler(variant(caustics.maps.color, { phase }))(0.3, 0.6);
  expect(at(0.25)).not.toEqual(at(0));
  expect(at(1.25)).toEqual(at(0.25));
});
