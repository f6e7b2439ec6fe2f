import { ClampToEdgeWrapping, RepeatWrapping, Vector2 } from 'three';
import { expect, test } from 'vitest';
import { encodeKtx2 } from '../../src/formats/index.js';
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

test('from far away a volume shows its mean, and so does one from a KTX2 file that is loaded as the docs say', async () => {
  const field = nt.remap(noise(1, [2, 3, 1]));
  const volume = await nt.bakeCpu(field, { size: [4, 4, 4] });
  const values = await page.run(
    async (field, file) => {
      const { bakeTexture, evaluate, renderer } = await import('../../test/three/studio.js');
      const { KTX2Loader } = await import('three/addons/loaders/KTX2Loader.js');
      const loader = new KTX2Loader().detectSupport(renderer);
      const loaded = await new Promise((done, fail) => loader.parse(file.slice().buffer, done, fail));
      loaded.mipmaps.length = 1;
      loaded.generateMipmaps = true;
      return [await bakeTexture(field, { size: [4, 4, 4] }), loaded].map(
        (value) =>
          evaluate({ map: { value } }, 'uniform sampler3D map;', 'textureLod(map, vec3(0.5), 2.0)', 1, 1)
            .data[0],
      );
    },
    field,
    await encodeKtx2(volume, { mips: true }),
  );
  for (const value of values)
    expect(value).toBeCloseTo(volume.data.reduce((sum, each) => sum + each) / 64, 2);
});

test.each([
  ['cube', 'samplerCube', 'direction'],
  ['equirect', 'sampler2D', 'equirectUv(direction)'],
])('a %s bake shows the field in every direction, on its mip levels too', async (projection, type, point) => {
  const field = nt.ramp(noise(1, [1, 1, 1]), ['#102080', '#f0c040']);
  const { levels, mapping } = await page.run(
    async (field, projection, type, point) => {
      const { bakeTexture, evaluate, THREE } = await import('../../test/three/studio.js');
      const texture = await bakeTexture(field, { size: projection === 'cube' ? 64 : 256, projection });
      const declarations = `#include <common>
        uniform ${type} map;
        vec4 look(vec2 p, float level) {
          vec3 direction = normalize(vec3(p - 0.5, 0.3 - length(p - 0.5)));
          return textureLod(map, ${point}, level);
        }`;
      return {
        levels: [0, 1].map((level) =>
          evaluate({ map: { value: texture } }, declarations, `look(p, ${level}.0)`, 9, 3),
        ),
        mapping: [THREE.CubeReflectionMapping, THREE.EquirectangularReflectionMapping].indexOf(
          texture.mapping,
        ),
      };
    },
    field,
    projection,
    type,
    point,
  );
  const colorAt = nt.createSampler(field);
  const data = Array.from({ length: 81 }, (_, i) => {
    const [x, y] = [((i % 9) - 4) / 9, (Math.floor(i / 9) - 4) / 9];
    const direction = [x, y, 0.3 - Math.hypot(x, y)];
    return [...colorAt(...direction.map((each) => 0.5 + (0.5 * each) / Math.hypot(...direction)))];
  }).flat();
  expect(mapping).toBe(projection === 'cube' ? 0 : 1);
  for (const level of levels)
    expect(nt.compare(level, { width: 9, height: 9, data }).maxError).toBeLessThan(0.01);
});

test('a sphere’s map is clamped at the poles, and one with shared edges has its corners at the UVs 0 and 1', () => {
  const image = { width: 5, height: 3, data: new Float32Array(15) };
  expect(toTexture({ ...image, projection: 'equirect' })).toMatchObject({
    wrapS: RepeatWrapping,
    wrapT: ClampToEdgeWrapping,
  });
  const chunk = toTexture({ ...image, edges: 'shared' });
  chunk.updateMatrix();
  expect(chunk).toMatchObject({ wrapS: ClampToEdgeWrapping, wrapT: ClampToEdgeWrapping });
  const texels = [0, 1].flatMap((uv) =>
    chunk.transformUv(new Vector2(uv, uv)).multiply({ x: 5, y: 3 }).toArray(),
  );
  expect(texels).toEqual([0.5, 0.5, 4.5, 2.5].map((each) => expect.closeTo(each)));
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
