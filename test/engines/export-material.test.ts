import { validateBytes } from 'gltf-validator';
import * as nt from 'noisetile';
import { exportMaterial } from 'noisetile/engines';
import { decodePng } from 'noisetile/formats';
import { brickWall, clouds, lava, rust } from 'noisetile/presets';
import { expect, test } from 'vitest';

const size = [32, 16];
const height = nt.remap(nt.perlin({ frequency: [2, 3] }), [0.3, 0.7]);
const plate = nt.material({
  name: 'Tôle 2',
  maps: {
    color: nt.ramp(height, ['#3060c0', '#f0c040']),
    height,
    roughness: nt.remap(nt.value(), [0.7, 0.9]),
    metalness: 0.25,
    emissive: [4, 2, 0],
    opacity: nt.remap(nt.value({ seed: 1 }), [0.5, 1]),
  },
  relief: 0.5,
});
const baked = await nt.bakeMaterial(plate, { size, maps: [...Object.keys(plate.maps), 'occlusion'] });

/** The largest difference between a channel as it is stored in a file and what it should hold. */
function errorOf(png, channel, expected) {
  const { data, channels } = decodePng(png, { content: 'data' });
  return Math.max(
    ...Array.from({ length: 32 * 16 }, (_, i) => Math.abs(data[i * channels + channel] - expected(i))),
  );
}
const of =
  (map, channel = 0) =>
  (i) =>
    baked[map].data[i * baked[map].channels + channel];
const HALF_A_LEVEL = 0.501 / 255;

test.each([plate, brickWall, lava, rust, clouds])(
  'the .glb of $name passes the Khronos validator',
  async (material) => {
    const files = await exportMaterial(material, { target: 'gltf', size: 16, occlusion: material === rust });
    const { issues } = await validateBytes(files[`${material.name}.glb`]);
    expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
  },
);

test('unreal gets absolute ORM, DirectX normals and a 16-bit height', async () => {
  const files = await exportMaterial(plate, { target: 'unreal', size });
  const [color, normal, orm, heights, emissive] = Object.values(files);
  expect(Object.keys(files)).toEqual(
    ['color', 'normal', 'orm', 'height', 'emissive'].map((name) => `Tôle 2-${name}.png`),
  );
  expect(errorOf(color, 3, of('opacity'))).toBeLessThan(HALF_A_LEVEL);
  expect(errorOf(normal, 1, (i) => (1 - of('normal', 1)(i)) / 2)).toBeLessThan(HALF_A_LEVEL);
  ['occlusion', 'roughness', 'metalness'].forEach((map, i) =>
    expect(errorOf(orm, i, of(map))).toBeLessThan(HALF_A_LEVEL),
  );
  expect(errorOf(heights, 0, of('height'))).toBeLessThan(0.51 / 65535);
  expect(errorOf(emissive, 1, () => nt.linearToSrgb(0.5))).toBeLessThan(HALF_A_LEVEL);
});

test('unity gets OpenGL normals, and smoothness in the alpha of its mask', async () => {
  const files = await exportMaterial(plate, { target: 'unity', size });
  const expected = [of('metalness'), of('occlusion'), () => 0, (i) => 1 - of('roughness')(i)];
  expected.forEach((each, i) =>
    expect(errorOf(files['Tôle 2-mask.png'], i, each)).toBeLessThan(HALF_A_LEVEL),
  );
  expect(errorOf(files['Tôle 2-normal.png'], 1, (i) => (1 + of('normal', 1)(i)) / 2)).toBeLessThan(
    HALF_A_LEVEL,
  );
});

test('godot gets a material that names each of its files', async () => {
  const { 'brick-wall.tres': tres, ...pictures } = await exportMaterial(brickWall, {
    target: 'godot',
    size: 4,
    params: { depth: 0.02 },
  });
  const text = new TextDecoder().decode(tres);
  expect([...text.matchAll(/path="(.*?)"/g)].map(([, path]) => path)).toEqual(Object.keys(pictures));
  expect(text).toMatch(/^\[gd_resource type="ORMMaterial3D" load_steps=5 format=3\]/);
  expect(text).toContain('[ext_resource type="Texture2D" path="brick-wall-orm.png" id="3"]');
  for (const line of [
    'orm_texture = ExtResource("3")',
    'ao_enabled = true',
    'normal_enabled = true',
    'heightmap_scale = 2.0',
  ])
    expect(text.split('\n')).toContain(line);
});

test.each([
  [plate, { target: 'godo' }, 'target: "godo" is unknown; did you mean "godot"?'],
  [plate, { target: 'gltf', frames: 4 }, 'frames: unknown option'],
  [nt.material({ maps: { mask: height } }), { target: 'gltf' }, 'an engine has no use for mask'],
  [height, { target: 'gltf' }, 'is not a material'],
])('refuses case %#', async (material, options, message) => {
  await expect(exportMaterial(material, options)).rejects.toThrow(message);
});
