import { expect, test } from 'vitest';
import * as nt from '../../src/index.js';
import { bakeTexture, toTexture } from '../../src/three/index.js';
import { usePage } from '../support/page.js';

const page = usePage();
const noise = (seed, frequency = [2, 3]) => nt.perlin({ frequency, seed });
const color = nt.ramp(noise(1), ['#102080', '#f0c040']);
const same = (value) => value;
const unit = (value) => value * 0.5 + 0.5;

/** Bakes in the page, and reads the texture back through a three.js shader, a whole tile away from the first. */
const readBack = (field, options, channels, level = 0) =>
  page.run(
    async (field, options, channels, level) => {
      const { bakeTexture, evaluate } = await import('../../test/three/studio.js');
      const texture = await bakeTexture(field, options);
      const [type, point] = texture.isData3DTexture ? ['3D', 'vec3(p, 0.625)'] : ['2D', 'p'];
      const read = `textureLod(map, ${point} - 1.0, ${level}.0)`;
      return evaluate({ map: { value: texture } }, `uniform sampler${type} map;`, read, 6 >> level, channels);
    },
    field,
    options,
    channels,
    level,
  );

test.each([
  ['a scalar, as it is', noise(1), undefined, same, 5e-4],
  ['a scalar in floats', noise(1), 32, same, 1e-5],
  ['a scalar in bytes, with its range on 0..1', noise(1), 8, unit, 2.5e-3],
  ['a vector', nt.pack(noise(1), noise(2)), undefined, same, 5e-4],
  ['a vector in bytes', nt.pack(noise(1), noise(2)), 8, unit, 2.5e-3],
  ['four channels', nt.pack(noise(1), noise(2), noise(3), noise(4)), 32, same, 1e-5],
  ['colour, in linear light', color, undefined, same, 5e-3],
  ['colour in half floats', color, 16, same, 5e-4],
  ['colour brighter than white', nt.multiply(color, 3), undefined, same, 2e-3],
  ['normals, on 0..1', nt.normal(noise(1)), undefined, unit, 2.5e-3],
  ['normals in floats, on 0..1 too', nt.normal(noise(1)), 32, unit, 1e-5],
])('a shader reads %s, upright and repeating', async (_, field, bits, encode, tolerance) => {
  const expected = await nt.bakeCpu(field, { size: 6 });
  const actual = await readBack(field, { size: 6, bits }, expected.channels);
  expect(nt.compare(actual, { ...expected, data: expected.data.map(encode) }).maxError).toBeLessThan(
    tolerance,
  );
});

test.each([
  ['scalar', noise(1, [2, 3, 1]), 5e-4],
  ['colour', nt.ramp(noise(1, [2, 3, 1]), ['#102080', '#f0c040']), 5e-3],
])('a %s volume repeats on all three axes', async (_, field, tolerance) => {
  const expected = await nt.bakeCpu(field, { size: 6, slice: 0.625 });
  const actual = await readBack(field, { size: [6, 6, 4] }, expected.channels);
  expect(nt.compare(actual, expected).maxError).toBeLessThan(tolerance);
});

test('mip levels are those of createMips', async () => {
  const expected = nt.createMips(await nt.bakeCpu(color, { size: 6 }))[1];
  expect(nt.compare(await readBack(color, { size: 6 }, 3, 1), expected).maxError).toBeLessThan(5e-3);
});

test('a flat scalar is grey, since each map of a material reads another channel', () => {
  const { image } = toTexture({ width: 1, height: 1, data: [0.25] }, { bits: 32 });
  expect([...image.data]).toEqual([0.25, 0.25, 0.25, 1]);
});

test('it bakes without a GPU when given bakeCpu', async () => {
  const texture = await bakeTexture(color, { size: [4, 2], baker: { bake: nt.bakeCpu } });
  expect(texture).toMatchObject({ colorSpace: 'srgb', image: { width: 4, height: 2 } });
});

test('wrong arguments are refused before any bake', async () => {
  await expect(bakeTexture(color, { bits: 12 })).rejects.toThrow('bits: a texture cannot hold 12');
  expect(() => toTexture(Promise.resolve())).toThrow('as an awaited bake returns');
  expect(() => toTexture({ width: 1, height: 1, data: [0] }, { mipmap: true })).toThrow(
    'did you mean "mipmaps"',
  );
});

test('toUniforms gives a ShaderMaterial its parameters and images', async () => {
  const picture = nt.image(await nt.bakeCpu(color, { size: [5, 3] }));
  const source = nt.perlin({ seed: nt.param('seed', 1) });
  const field = nt.multiply(picture, nt.transform(source, { translate: nt.param('move', [0, 0]) }));
  const params = { seed: -5, move: [0.1, 0.3] };
  const actual = await page.run(
    async (field, params) => {
      const { evaluate, toUniforms } = await import('../../test/three/studio.js');
      const shader = (await import('noisetile')).compose(field);
      return evaluate(toUniforms(shader, params), shader.glsl, 'field(p), 1', 8, 3);
    },
    field,
    params,
  );
  expect(nt.compare(actual, await nt.bakeCpu(field, { size: 8, params })).maxError).toBeLessThan(1e-5);
});
