import { read } from 'ktx-parse';
import { bakeCpu, compare, perlin, ramp } from 'noisetile';
import { decodePng, encodePng } from 'noisetile/formats';
import { createFileBaker, loadImage } from 'noisetile/node';
import { describe, expect, test } from 'vitest';
import { useFolder } from '../../support/folder.js';

const folder = useFolder();
const baker = createFileBaker({ backend: 'cpu' });
const bake = (field, name, options) => baker.bake(field, folder.path(name), options);
const stored = (name) => loadImage(folder.path(name), { content: 'data' });

const grey = perlin({ frequency: [2, 3] });
const color = ramp(grey, ['#103050', '#f0c080']);
const clear = ramp(grey, ['#10305000', '#10305000', '#f0c080ff']);

test.each([
  ['a.jpg', color, undefined, 0.04],
  ['a.JPEG', grey, 100, 0.01],
  ['a.webp', color, undefined, 0.05],
  ['a.webp', clear, 100, 1e-9],
])('%s holds what a PNG does', async (name, field, quality, tolerance) => {
  const size = [96, 64];
  await bake(field, name, { size, quality });
  const png = decodePng(encodePng(await bakeCpu(field, { size })), { content: 'data' });
  expect(compare(await stored(name), png).maxError).toBeLessThan(tolerance);
});

test('a loop in JPEG is a sequence, and alpha is refused', async () => {
  await bake(color, 'a.jpg', { size: 8, frames: 2 });
  await expect(bake(clear, 'b.jpg', { size: 8 })).rejects.toThrow('a JPEG cannot hold alpha');
  expect(folder.list()).toEqual(['a-0000.jpg', 'a-0001.jpg']);
});

test('a .raw height map with shared edges has equal borders', async () => {
  expect(await bake(grey, 'a.raw', { size: 9, edges: 'shared' })).toMatchObject({ format: 'r16', bits: 16 });
  const heights = new Uint16Array(folder.read('a.raw').buffer);
  expect(new Set(heights).size).toBeGreaterThan(20);
  expect(heights.subarray(0, 9)).toEqual(heights.subarray(72));
  expect(heights.filter((_, at) => at % 9 === 0)).toEqual(heights.filter((_, at) => at % 9 === 8));
});

describe('a sphere', () => {
  const field = perlin({ dimensions: 3 });
  const cube = { size: 4, projection: 'cube' };

  test('is a cube map in KTX2, with mips for each face', async () => {
    await bake(field, 'a.ktx2', { ...cube, bits: 32, mips: true });
    const file = read(folder.read('a.ktx2'));
    expect(file).toMatchObject({
      faceCount: 6,
      layerCount: 0,
      pixelDepth: 0,
      keyValue: { KTXorientation: 'rd' },
    });
    const levels = file.levels.map(({ levelData }) => new Float32Array(levelData.slice().buffer));
    expect(levels.map(({ length }) => length)).toEqual([96, 24, 6]);
    expect(levels[0]).toEqual((await bakeCpu(field, cube)).data);
  });

  test('is six upright pictures in other formats', async () => {
    await bake(field, 'a.f32', cube);
    const faces = ['px', 'nx', 'py', 'ny', 'pz', 'nz'].map((face) => `a-${face}.f32`);
    expect(folder.list()).toEqual(faces.toSorted());
    // A raw file has its top row first, as a face of a cube does.
    const floats = faces.flatMap((name) => [...new Float32Array(folder.read(name).buffer)]);
    expect(floats).toEqual([...(await bakeCpu(field, cube)).data]);
  });

  test('is one picture of 2 by 1 as an equirectangular map', async () => {
    const { files } = await bake(field, 'a.png', { size: 16, projection: 'equirect' });
    expect(files).toMatchObject([{ width: 16, height: 8 }]);
  });
});

test('work that will take minutes says so before it starts', async () => {
  const stop = new AbortController();
  const warned = createFileBaker({
    backend: 'cpu',
    threads: 1,
    onNote: (note) => stop.abort(new Error(note)),
  });
  const baking = warned.bake(color, folder.path('a.png'), { size: 65536, signal: stop.signal });
  await expect(baking).rejects.toThrow(/a.png: this will take roughly \d+ minutes/);
  expect(folder.list()).toEqual([]);
});
