import { decodeApng } from 'fast-png';
import { bakeCpu, createMips, fbm, perlin, ramp } from 'noisetile';
import {
  decodePng,
  encodeApng,
  encodeExr,
  encodeF32,
  encodeKtx2,
  encodePng,
  encodeR16,
  spriteSheet,
} from 'noisetile/formats';
import { createFileBaker } from 'noisetile/node';
import { FloatType } from 'three';
import { EXRLoader } from 'three/addons/loaders/EXRLoader.js';
import { describe, expect, test } from 'vitest';
import { planOutput } from '../../../src/nodejs/output/plan.js';
import { ripple } from '../../support/custom-node.js';
import { useFolder } from '../../support/folder.js';

const folder = useFolder();
const baker = createFileBaker({ backend: 'cpu' });
const bake = (field, name, options) => baker.bake(field, folder.path(name), options);

const flat = fbm(perlin({ frequency: [2, 3] }), { octaves: 2 });
const solid = perlin({ frequency: [2, 3, 2] });
const color = ramp(solid, ['#103050', '#f0c080']);

/** Node's compressor gives other bytes than the portable one, so files are compared by what they hold. */
const expectPng = (name, image, options?) =>
  expect(decodePng(folder.read(name))).toEqual(decodePng(encodePng(image, options)));
const exrValues = (file) => new EXRLoader().setDataType(FloatType).parse(file.buffer).data;

test('a file of many bands holds the whole bake, in every format that streams', async () => {
  const options = { size: [1030, 1100] };
  const image = await bakeCpu(flat, options);
  const same = (a, b) => Buffer.from(a.buffer).equals(Buffer.from(b.buffer));
  for (const name of ['a.png', 'a.exr', 'a.r16', 'a.f32']) {
    await bake(flat, name, { ...options, bits: name === 'a.png' ? 16 : undefined });
  }
  expect(same(encodeR16(decodePng(folder.read('a.png'))), encodeR16(image))).toBe(true);
  expect(same(exrValues(folder.read('a.exr')), exrValues(encodeExr(image)))).toBe(true);
  expect(same(folder.read('a.r16'), encodeR16(image))).toBe(true);
  expect(same(folder.read('a.f32'), encodeF32(image))).toBe(true);
});

test('reports what it wrote, and progress that rises to 1', async () => {
  const progress = [];
  const result = await bake(solid, 'a.R16', { size: [4, 3, 2], onProgress: (done) => progress.push(done) });
  expect(progress).toEqual([0.5, 1]);
  expect(result).toEqual({
    files: [{ path: folder.path('a.R16'), width: 4, height: 3, depth: 2, bytes: 48 }],
    ...{
      format: 'r16',
      bits: 16,
      channels: 1,
      content: 'data',
      ranges: [[-1, 1]],
      backend: 'cpu',
      threads: 1,
    },
  });
});

test('dithered regions join into the whole', async () => {
  await bake(flat, 'whole.png', { size: 20, dither: true });
  await bake(flat, 'part.png', { size: 20, dither: true, region: { x: 7, y: 5 } });
  const corner = decodePng(folder.read('whole.png')).data.filter((_, at) => at % 20 >= 7 && at >= 5 * 20);
  expect(decodePng(folder.read('part.png')).data).toEqual(corner);
});

describe('a loop', () => {
  const loop = { size: [8, 6], frames: 5 };

  test('is animated in one PNG', async () => {
    await bake(color, 'a.png', { ...loop, fps: 12 });
    const expected = encodeApng(await bakeCpu(color, loop), { fps: 12 });
    expect(decodeApng(folder.read('a.png'))).toEqual(decodeApng(expected));
  });

  test('makes a sprite sheet', async () => {
    await bake(color, 'a.png', { ...loop, columns: 2 });
    expectPng('a.png', spriteSheet(await bakeCpu(color, loop), { columns: 2 }));
  });

  test('makes a sequence, numbered as in the whole loop', async () => {
    await bake(flat, 'f{frame}.png', { ...loop, region: { z: 3 } });
    expect(folder.list()).toEqual(['f0003.png', 'f0004.png']);
    expectPng('f0004.png', await bakeCpu(flat, { ...loop, region: { z: 4 } }));
  });

  test('is a sequence in OpenEXR, and so is a loop of volumes', async () => {
    const volumes = { size: [4, 4, 3], frames: 2 };
    await bake(solid, 'a.exr', { size: 4, frames: 2 });
    await bake(solid, 'b.ktx2', volumes);
    expect(folder.list()).toEqual(['a-0000.exr', 'a-0001.exr', 'b-0000.ktx2', 'b-0001.ktx2']);
    expect(folder.read('b-0001.ktx2')).toEqual(
      encodeKtx2(await bakeCpu(solid, { ...volumes, region: { z: 3 } })),
    );
  });

  test('is an array in KTX2', async () => {
    await bake(color, 'a.ktx2', { ...loop, mips: true });
    expect(folder.read('a.ktx2')).toEqual(
      encodeKtx2(await bakeCpu(color, loop), { mips: true, layers: true }),
    );
  });
});

test('a volume is a 3D texture in KTX2, and a sheet in PNG', async () => {
  const size = [6, 5, 4];
  const image = await bakeCpu(solid, { size });
  await bake(solid, 'a.ktx2', { size, bits: 16, mips: true, topDown: true });
  await bake(solid, 'a.png', { size });
  expect(folder.read('a.ktx2')).toEqual(encodeKtx2(image, { bits: 16, mips: true, topDown: true }));
  expectPng('a.png', spriteSheet(image));
});

test('mips of a PNG are more files, which wrap only where the field tiles', async () => {
  const strip = perlin({ tiling: [true, false] });
  await bake(strip, 'a.png', { size: 8, mips: true });
  expect(folder.list()).toEqual(['a-mip1.png', 'a-mip2.png', 'a-mip3.png', 'a.png']);
  expectPng('a-mip1.png', createMips(await bakeCpu(strip, { size: 8 }), { wrap: [true, false] })[1]);
});

test.each([
  ['a.png', { size: [5, 2] }],
  ['a.png', { size: 2, frames: 8 }],
  ['a.exr', { size: 4, frames: 2 }],
  ['a.f32', { size: [2, 2, 8] }],
  ['a.ktx2', { size: 4 }],
])('the plan of %s with %j and mips names the files that are written', async (name, given) => {
  const options = { ...given, mips: true };
  const { files } = await bake(solid, name, options);
  expect(planOutput(solid, folder.path(name), options).paths).toEqual(files.map(({ path }) => path));
});

test('bakes a custom node', async () => {
  await createFileBaker().bake(ripple(), folder.path('a.png'), { size: 8 });
  expectPng('a.png', await bakeCpu(ripple(), { size: 8 }));
});

test('an abort leaves the old file, even beyond the size that fits in memory', async () => {
  folder.write('a.png', 'old');
  const stop = new AbortController();
  const options = { size: 20_000, signal: stop.signal, onProgress: () => stop.abort(new Error('enough')) };
  await expect(bake(flat, 'a.png', options)).rejects.toThrow('enough');
  expect([folder.list(), folder.text('a.png')]).toEqual([['a.png'], 'old']);
});

test.each([
  ['a.gif', {}, 'names no format'],
  ['a.png', { quality: 50 }, 'it is for JPEG and WebP'],
  ['a.jpg', { quality: 0 }, 'quality: 0 '],
  ['a.webp', { size: [16384, 4] }, 'at most 16383 texels'],
  ['a.png', { bits: 32 }, 'bits: a .png file cannot hold 32; use 8 or 16'],
  ['a.png', { dithr: true }, 'did you mean "dither"?'],
  ['a.png', { sheet: true }, 'sheet: this bake is one picture'],
  ['{frame}.png', {}, 'sequence: this bake is one picture'],
  ['a.png', { frames: 4, sheet: true, sequence: true }, 'sheet: each file of this sequence is one picture'],
  ['a.png', { frames: 4, fps: 0 }, 'fps: 0 is not between'],
  ['a.png', { frames: 4, sheet: true, mips: true }, 'would bleed together'],
  ['a.png', { region: { x: 1 }, mips: true }, 'cannot be made from a part'],
  ['a.ktx2', { size: [4, 4, 4], region: { z: 1 }, mips: true }, 'cannot be made from a part'],
  ['a.ktx2', { size: [4, 4, 4], frames: 2, region: { z: 1 } }, 'whole frames of 4 slices'],
  ['a.ktx2', { size: 16384 }, 'made in memory'],
  ['a.png', { size: 100_000 }, 'over the limit of 65536²'],
  ['a.r16', {}, 'holds one channel, not 3'],
])('refuses %s with %j before it writes anything', async (name, options, message) => {
  await expect(bake(color, `new/${name}`, options)).rejects.toThrow(message);
  expect(folder.list()).toEqual([]);
});
