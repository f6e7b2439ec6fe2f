import { checkParity, createSampler, nodeTypes } from 'noisetile';
import { presets } from 'noisetile/presets';
import { composeWgsl } from 'noisetile/wgsl';
import { describe, expect, test } from 'vitest';
import { sweepParity } from '../nodes/parity-sweep.js';
import { randomField } from '../nodes/random-fields.js';
import { seeded } from '../support/random.js';
import { useDevice } from './webgpu-page.js';

const { evaluate, complaintsAbout } = useDevice();

sweepParity(evaluate);

test('the examples of every node compile filtered, without a warning', async () => {
  const examples = nodeTypes().flatMap((node) => node.examples());
  const shaders = examples.map((field, i) => composeWgsl(field, { name: `field${i}`, filter: true }));
  expect(await complaintsAbout(shaders.map(({ wgsl }) => wgsl).join(''))).toEqual([]);
});

test('random combinations of nodes compile without a warning', async () => {
  const fields = Array.from({ length: 60 }, (_, seed) => randomField(seeded(seed), 2 + (seed % 3)));
  const shaders = fields.map((field, i) => composeWgsl(field, { name: `field${i}` }));
  expect(await complaintsAbout(shaders.map(({ wgsl }) => wgsl).join(''))).toEqual([]);
});

describe('presets', () => {
  const place = { size: [23, 13], slice: [0.37, 0] };

  test.each(Object.entries(presets))('%s is in every map what it is on the CPU', async (_, preset) => {
    const images = await evaluate([{ field: preset }], place);
    for (const [i, [name, field]] of Object.entries(preset.maps).entries()) {
      const slice = name === 'volume' ? place.slice[0] : undefined;
      expect((await checkParity(field, images[i], { slice })).fault, name).toBeUndefined();
    }
  });

  test('all compile filtered, in one module, without a warning', async () => {
    const shaders = Object.values(presets).map((preset, i) =>
      composeWgsl(preset, { name: `preset${i}`, filter: true }),
    );
    expect(await complaintsAbout(shaders.map(({ wgsl }) => wgsl).join(''))).toEqual([]);
  });

  test.each(['marble', 'brick-wall'])('%s is filtered as on the CPU', async (name) => {
    const [field, footprint] = [presets[name].maps.color, 0.03];
    const [{ data }] = await evaluate([{ field }], { ...place, footprint });
    const errorFrom = (sample) =>
      Math.max(
        ...data.map((value, at) => {
          const texel = Math.floor(at / 3);
          return Math.abs(
            value - sample(((texel % 23) + 0.5) / 23, (Math.floor(texel / 23) + 0.5) / 13)[at % 3],
          );
        }),
      );
    expect(errorFrom(createSampler(field, { footprint }))).toBeLessThan(1e-4);
    expect(errorFrom(createSampler(field))).toBeGreaterThan(0.01);
  });
});
