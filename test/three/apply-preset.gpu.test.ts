import { DataUtils, MeshBasicMaterial, MeshStandardMaterial, Texture } from 'three';
import { expect, test, vi } from 'vitest';
import * as nt from '../../src/index.js';
import { brickWall, cloudShape, lava, marble, rust } from '../../src/presets/index.js';
import { applyPreset } from '../../src/three/index.js';
import { usePage } from '../support/page.js';

const page = usePage();
const options = { size: 4, baker: { bake: nt.bakeCpu } };

test('the material is lit as its colour, normal and emissive maps say', async () => {
  const height = nt.perlin({ frequency: [2, 3] });
  const maps = {
    color: nt.ramp(height, ['#3060c0', '#f0c040']),
    normal: nt.normal(height, { strength: 0.08 }),
    emissive: nt.ramp(height, ['#400000', '#000000']),
  };
  const sun = [0.48, 0.36, 0.8];
  const actual = await page.run(
    async (maps, sun) => {
      const { applyPreset, paint, THREE } = await import('../../test/three/studio.js');
      const material = new THREE.MeshPhysicalMaterial({ color: 'red', metalness: 1, specularIntensity: 0 });
      return paint(await applyPreset(material, { maps }, { size: 8, repeat: 2 }), 16, { sun });
    },
    maps,
    sun,
  );
  const [color, normal, emissive] = Object.values(maps).map((field) => nt.createSampler(field));
  const data = Array.from({ length: 256 }, (_, i) => {
    const uv = [((i % 16) + 0.5) / 8, ((i >> 4) + 0.5) / 8];
    const light = normal(...uv).reduce((sum, value, axis) => sum + value * sun[axis], 0);
    return color(...uv).map((value, channel) => value * light + emissive(...uv)[channel]);
  }).flat();
  expect(nt.compare(actual, { width: 16, height: 16, data }).maxError).toBeLessThan(0.01);
});

test('each preset sets its own maps, and clears and frees those of the last', async () => {
  const material = await applyPreset(new MeshStandardMaterial(), lava, { ...options, displacement: 0.2 });
  expect(material).toMatchObject({
    displacementScale: 0.2,
    metalness: 0,
    metalnessMap: null,
    emissive: { r: 1 },
  });
  expect(material.displacementMap.name).toBe('height');
  const freed = vi.spyOn(material.emissiveMap, 'dispose');

  await applyPreset(material, rust, options);
  expect(material).toMatchObject({
    displacementMap: null,
    emissiveMap: null,
    metalness: 1,
    emissive: { r: 0 },
  });
  expect([material.map, material.normalMap, material.roughnessMap].map((map) => map.colorSpace)).toEqual([
    'srgb',
    '',
    '',
  ]);
  expect(freed).toHaveBeenCalledOnce();

  const freedWithMaterial = vi.spyOn(material.metalnessMap, 'dispose');
  material.dispose();
  expect(freedWithMaterial).toHaveBeenCalledOnce();
});

test('of overlapping calls the latest wins, and an aborted one changes nothing', async () => {
  const material = new MeshStandardMaterial();
  await Promise.all([
    applyPreset(material, lava, options),
    applyPreset(material, { maps: { color: marble.maps.color } }, options),
  ]);
  expect(material.normalMap).toBeNull();
  const { map } = material;
  const stop = new AbortController();
  const onProgress = (done) => done > 0.4 && stop.abort(new Error('stopped'));
  await expect(applyPreset(material, lava, { ...options, signal: stop.signal, onProgress })).rejects.toThrow(
    'stopped',
  );
  expect(material.map).toBe(map);
});

test.each(['is aborted', 'is refused'])(
  'when the later of two calls %s, the earlier one counts',
  async (how) => {
    const material = new MeshStandardMaterial();
    const stop = new AbortController();
    const earlier = applyPreset(material, lava, options);
    const later = applyPreset(material, marble, {
      ...options,
      signal: stop.signal,
      size: how === 'is refused' ? -1 : 4,
    });
    if (how === 'is aborted') stop.abort(new Error('stopped'));
    await expect(later).rejects.toThrow(/stopped|size/);
    expect((await earlier).emissiveMap.name).toBe('emissive');
  },
);

test('opacity is the colour’s alpha, and the material is transparent while it has one', async () => {
  const veil = nt.material({ maps: { opacity: nt.param('alpha', 0.5) } });
  const material = await applyPreset(new MeshStandardMaterial(), veil, {
    ...options,
    params: { alpha: 0.2 },
  });
  expect([material.transparent, ...material.map.image.data.slice(0, 4)]).toEqual([true, 255, 255, 255, 51]);
  expect((await applyPreset(material, marble, options)).transparent).toBe(false);
  expect((await applyPreset(new MeshStandardMaterial({ alphaTest: 0.5 }), veil, options)).transparent).toBe(
    false,
  );
});

test('an occlusion map goes with its preset, but the app’s own stays', async () => {
  const material = await applyPreset(
    new MeshStandardMaterial(),
    nt.material({ maps: { occlusion: 0.4 } }),
    options,
  );
  expect(material.aoMap.image.data[0]).toBe(102);
  expect((await applyPreset(material, marble, options)).aoMap).toBeNull();
  const own = (material.aoMap = new Texture());
  expect((await applyPreset(material, marble, options)).aoMap).toBe(own);
});

test('a preset is baked in one pass, with its controls and with occlusion from its height', async () => {
  const bakeFields = vi.fn<nt.Baker['bakeFields']>((maps, settings) => nt.bakeMaterial({ maps }, settings));
  const settings = { size: 96, params: { rows: 6 } };
  const material = await applyPreset(new MeshStandardMaterial(), brickWall, {
    ...settings,
    occlusion: true,
    baker: { bakeFields },
  });
  expect(bakeFields).toHaveBeenCalledOnce();
  const expected = await nt.bakeMaterial(brickWall, { ...settings, maps: ['occlusion'] });
  const data = [...material.aoMap.image.data].filter((_, index) => index % 4 === 0).map((byte) => byte / 255);
  expect(nt.compare({ width: 96, height: 96, data }, expected.occlusion).maxError).toBeLessThan(0.51 / 255);
  expect(Math.min(...data)).toBeLessThan(0.98);
  expect(material.displacementMap).toBeNull();
});

test('parameters go to the maps that have them', async () => {
  const maps = { color: nt.color('#ffffff'), roughness: nt.constant(nt.param('rough', 0.5)) };
  const { roughnessMap } = await applyPreset(
    new MeshStandardMaterial(),
    { maps },
    { ...options, bits: 32, params: { rough: 0.25 } },
  );
  expect(roughnessMap.image.data[1]).toBe(0.25);
});

test('with 8 bits, data keeps its values whatever its range', async () => {
  const maps = { roughness: nt.remap(nt.perlin(), { to: [0.6, 0.8] }), height: nt.perlin() };
  const { roughnessMap, displacementMap } = await applyPreset(
    new MeshStandardMaterial(),
    { maps },
    { ...options, size: 5, bits: 8, displacement: 1 },
  );
  const errorOf = async ({ image }, field, decode) => {
    const data = [...image.data].filter((_, index) => index % 4 === 0).map(decode);
    return nt.compare({ width: 5, height: 5, data }, await nt.bakeCpu(field, { size: 5 })).maxError;
  };
  expect(await errorOf(roughnessMap, maps.roughness, (byte) => byte / 255)).toBeLessThan(0.501 / 255);
  expect(await errorOf(displacementMap, maps.height, DataUtils.fromHalfFloat)).toBeLessThan(5e-4);
});

const standard = new MeshStandardMaterial();

test.each([
  [new MeshBasicMaterial(), marble, {}, 'material: "MeshBasicMaterial" has not all the maps'],
  [standard, 'marble', {}, `preset: "marble" is no preset; import one from 'noisetile/presets'`],
  [standard, cloudShape, {}, 'a volume is no surface'],
  [standard, { maps: { colour: marble.maps.color } }, {}, 'did you mean "color"'],
  [standard, marble, { repeat: [1, 2, 3] }, 'repeat: [1, 2, 3] does not fit 2D'],
  [standard, marble, { projection: 'cube' }, 'projection: "cube" is unknown'],
  [standard, marble, { size: [4, 4, 4] }, 'size: a map is flat'],
  [standard, marble, { params: { speed: 1 } }, 'params.speed: unknown parameter'],
])('wrong arguments are refused (%#)', async (material, preset, given, message) => {
  await expect(applyPreset(material, preset, { ...options, ...given })).rejects.toThrow(message);
});
