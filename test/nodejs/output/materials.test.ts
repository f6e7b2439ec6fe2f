import { validateBytes } from 'gltf-validator';
import { bakeMaterial, bricks, compare, material, mix, param, perlin, withParams } from 'noisetile';
import { exportMaterial } from 'noisetile/engines';
import { decodePng, encodeF32, encodeKtx2, encodePng } from 'noisetile/formats';
import { createFileBaker, loadImage } from 'noisetile/node';
import { expect, test } from 'vitest';
import { useFolder } from '../../support/folder.js';

const folder = useFolder();
const baker = createFileBaker({ backend: 'cpu' });
const joints = bricks({ frequency: [4, param('rows', 8)] });
const wall = material({ maps: { color: mix('#999', '#a5482f', joints), height: joints, opacity: perlin() } });

test('the maps of a material stream side by side, over many bands', async () => {
  const [size, params, progress] = [[900, 300], { rows: 12 }, []];
  const { maps } = await baker.bakeMaterial(wall, folder.path('w.png'), {
    size,
    params,
    onProgress: (done) => progress.push(done),
  });
  expect([progress.length > 1, progress.at(-1)]).toEqual([true, 1]);
  expect(folder.list()).toEqual(['w-color.png', 'w-height.png', 'w-normal.png', 'w-opacity.png']);
  for (const [map, image] of Object.entries(await bakeMaterial(withParams(wall, params), { size }))) {
    const expected = decodePng(encodePng(image, { bits: map === 'height' ? 16 : 8 }));
    expect(compare(await loadImage(maps[map].files[0].path), expected).maxError).toBe(0);
  }
});

test('each map of a loop becomes a sequence of its own, also in memory', async () => {
  const options = { size: 6, frames: 2, maps: ['color', 'opacity'] };
  await baker.bakeMaterial(wall, folder.path('{map}{frame}.ktx2'), { ...options, mips: true });
  expect(folder.list()).toEqual(['color0000.ktx2', 'color0001.ktx2', 'opacity0000.ktx2', 'opacity0001.ktx2']);
  const { opacity } = await bakeMaterial(wall, { ...options, region: { z: 1 } });
  expect(folder.read('opacity0001.ktx2')).toEqual(encodeKtx2(opacity, { mips: true }));
});

test('if one map cannot be written, none is', async () => {
  folder.write('w-normal.png/file', '');
  await expect(baker.bakeMaterial(wall, folder.path('w.png'), { size: 4 })).rejects.toThrow('it is a folder');
  expect(folder.list()).toEqual(['w-normal.png']);
  await expect(baker.bake(wall, folder.path('w.png'))).rejects.toThrow('use bakeMaterial');
});

test('occlusion, curvature and orm are those of bakeMaterial', async () => {
  const size = [48, 20];
  const { maps } = await baker.bakeMaterial(wall, folder.path('w.f32'), { size, maps: ['curvature', 'orm'] });
  expect(maps).toMatchObject({ curvature: { channels: 1 }, orm: { channels: 3 } });
  const { occlusion, curvature } = await bakeMaterial(wall, { size, maps: ['occlusion', 'curvature'] });
  const orm = { ...occlusion, channels: 3, data: [...occlusion.data].flatMap((value) => [value, 1, 0]) };
  expect(Buffer.from(folder.read('w-curvature.f32')).equals(encodeF32(curvature))).toBe(true);
  expect(Buffer.from(folder.read('w-orm.f32')).equals(encodeF32(orm))).toBe(true);
});

test.each(['godot', 'unity', 'unreal'])('the textures for %s are those of exportMaterial', async (target) => {
  await baker.bakeMaterial(wall, folder.path('material-{map}.png'), { target, size: 24 });
  const files = await exportMaterial(wall, { target, size: 24 });
  const contents = (name, bytes) => (name.endsWith('.png') ? decodePng(bytes) : bytes);
  expect(folder.list()).toEqual(Object.keys(files).sort());
  for (const [name, bytes] of Object.entries(files))
    expect(contents(name, folder.read(name))).toEqual(contents(name, bytes));
});

test('a .glb file holds its textures, and other maps go beside it', async () => {
  const { file, maps } = await baker.bakeMaterial(wall, folder.path('w.glb'), {
    size: 24,
    maps: ['occlusion', 'height'],
  });
  expect([folder.list(), Object.keys(maps)]).toEqual([['w-height.png', 'w.glb'], ['height']]);
  const glb = Buffer.from(folder.read('w.glb'));
  expect([file.bytes, (await validateBytes(glb)).issues.numErrors]).toEqual([glb.length, 0]);

  const pictures = (bytes) => {
    const length = bytes.readUInt32LE(12);
    const { images, bufferViews } = JSON.parse(bytes.subarray(20, 20 + length));
    return images.map(({ bufferView }) =>
      decodePng(bytes.subarray(28 + length + bufferViews[bufferView].byteOffset)),
    );
  };
  const expected = await exportMaterial(wall, { target: 'gltf', size: 24, occlusion: true });
  expect(pictures(glb)).toEqual(pictures(Buffer.from(expected['material.glb'])));
});

test.each([
  ['w.glb', { target: 'unity' }, 'is a file for gltf'],
  ['w.jpg', { target: 'gltf', maps: ['color'] }, 'cannot hold alpha'],
  ['w.exr', { target: 'gltf' }, 'holds PNG textures'],
  ['w.png', { target: 'godot', frames: 2 }, 'one flat picture for each map'],
  ['w.png', { target: 'blender' }, 'target: '],
  ['w.png', { maps: ['oclusion'] }, 'did you mean "occlusion"?'],
  ['w.ktx2', { maps: ['occlusion'], size: [4, 4, 4] }, 'only from a flat height map'],
])('refuses %s with %j', async (name, options, message) => {
  await expect(baker.bakeMaterial(wall, folder.path(name), options)).rejects.toThrow(message);
  expect(folder.list()).toEqual([]);
});
