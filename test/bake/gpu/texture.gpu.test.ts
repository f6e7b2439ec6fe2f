import { beforeAll, describe, expect, it } from 'vitest';
import { compare, createMips, fbm, normal, perlin, ramp, voronoi } from 'noisetile';
import { linearToSrgb } from '../../../src/image/srgb.js';
import { usePage } from '../../support/page.js';
import { expectSameBits } from '../support.js';

const page = usePage();
beforeAll(() =>
  page.run(async () => {
    Object.assign(globalThis, await import('../../test/bake/gpu/in-page.js'));
  }),
);

const clouds = fbm(perlin({ frequency: 2, seed: 7 }), { octaves: 3 });
const offsets = voronoi({ frequency: 3, output: 'offset' });
const solid = perlin({ frequency: [2, 3, 1] });

/** Bakes a texture on a device without the `hidden` extensions, and looks at all of it. */
function bakeTexture(field, options, hidden = []) {
  return page.run(
    async (field, options, hidden) => {
      const { gl, baker } = appBaker(hidden);
      const { bits: _, mipmaps: __, ...shared } = options;
      const image = await baker.bake(field, shared);
      const reads = [];
      gl.getBufferSubData = () => reads.push('getBufferSubData');
      const readPixels = gl.readPixels.bind(gl);
      gl.readPixels = (...args) =>
        typeof args[6] === 'number' ? readPixels(...args) : reads.push('readPixels');
      const { texture, ...facts } = await baker.bakeTexture(field, options);
      gl.readPixels = readPixels;
      const baked = { texture, ...facts };
      const chain = Array.from({ length: baked.levels }, (_, level) => sampleLevel(gl, baked, level));
      const between = baked.depth === 1 && baked.target === gl.TEXTURE_2D && sampleLevel(gl, baked, 0, 0.5);
      return {
        ...facts,
        flat: baked.target === gl.TEXTURE_2D,
        image,
        chain,
        between,
        reads,
        repeats: [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T].map(
          (wrap) => gl.getTexParameter(baked.target, wrap) === gl.REPEAT,
        ),
        error: gl.getError(),
      };
    },
    field,
    options,
    hidden,
  );
}

/** The texture holds the bake and its mip chain, and got there without an error or a readback. */
function expectChain({ image, chain, reads, error }, tolerance) {
  const expected = createMips(image);
  expect({ reads, error, levels: chain.length }).toEqual({ reads: [], error: 0, levels: expected.length });
  chain.forEach((level, index) =>
    expect(compare(level, expected[index]).maxError, `level ${index}`).toBeLessThan(tolerance),
  );
}

/** Halfway between two texels it gives their mean, also across the border. */
function expectFiltered({ image, between }, tolerance) {
  const { width, data } = image;
  const means = data.map((value, i) => (value + data[i % width === width - 1 ? i + 1 - width : i + 1]) / 2);
  expect(compare(between, { ...image, data: means }).maxError).toBeLessThan(tolerance);
}

describe('bakeTexture', () => {
  it.each([
    ['a square', clouds, { size: 32 }, true],
    ['odd sizes', clouds, { size: [45, 7] }, true],
    ['one texel', clouds, { size: 1 }, true],
    ['many tiles', perlin(), { size: [2100, 150] }, true],
    ['two channels', offsets, { size: [13, 16] }, true],
    ['a region', clouds, { size: 32, supersample: 2, region: { x: 5, y: 3, width: 10, height: 9 } }, true],
    ['a volume', solid, { size: [8, 11, 6] }, false],
    ['a loop', clouds, { size: 6, frames: 4 }, false],
    ['an equirect map', solid, { size: 20, projection: 'equirect' }, true],
    ['shared edges', clouds, { size: 9, edges: 'shared' }, true],
  ])('holds the bake and its wrapped mip chain: %s', async (_, field, options, flat) => {
    const baked = await bakeTexture(field, options);
    expect(baked).toMatchObject({ flat, bits: 32, ranges: baked.image.ranges });
    expectSameBits(baked.chain[0].data, baked.image.data);
    expectChain(baked, 1e-5);
  });

  it.each([[[]], [['EXT_color_buffer_float']]])(
    'holds a cube and its mip chain, without %j',
    async (hidden) => {
      const baked = await bakeTexture(solid, { size: 8, projection: 'cube' }, hidden);
      expect(baked).toMatchObject({ projection: 'cube', depth: 6, levels: 4 });
      expectChain(baked, 1e-5);
    },
  );

  it.each([
    [{}, [true, true]],
    [{ projection: 'equirect' }, [true, false]],
    [{ edges: 'shared' }, [false, false]],
  ])('with %j repeats along %j', async (options, repeats) => {
    expect((await bakeTexture(solid, { ...options, size: 4 })).repeats).toEqual(repeats);
  });

  it('filters and repeats', async () => {
    expectFiltered(await bakeTexture(clouds, { size: 16 }), 1e-5);
    const single = await bakeTexture(clouds, { size: 16, mipmaps: false });
    expect(single.levels).toBe(1);
    expectFiltered(single, 1e-5);
  });

  it('fits the range into 8 bits', async () => {
    const baked = await bakeTexture(clouds, { size: 16, bits: 8 });
    const image = { ...baked.image, data: baked.image.data.map((value) => (value + 1) / 2) };
    expect(compare(baked.chain[0], image).maxError).toBeLessThan(0.51 / 255);
    // Each of the five levels rounds once.
    expectChain({ ...baked, image }, 2.5 / 255);
  });

  it('stores 8-bit colour as sRGB, and averages it in linear light', async () => {
    const baked = await bakeTexture(ramp(clouds, ['#000', '#f80', '#fff']), { size: 16, bits: 8 });
    const encoded = (level) => ({ ...level, data: level.data.map(linearToSrgb) });
    const expected = createMips(baked.image);
    // The device encodes, and llvmpipe only approximates the curve: a byte may be the neighbour of the nearest.
    expect(compare(encoded(baked.chain[0]), encoded(expected[0])).maxError).toBeLessThan(1 / 255);
    expect(compare(encoded(baked.chain[2]), encoded(expected[2])).maxError).toBeLessThan(2 / 255);
  });

  it.each([
    [32, 1e-5],
    [8, 0.01],
  ])('keeps supersampled normals and their mips at unit length in %i bits', async (bits, tolerance) => {
    const baked = await bakeTexture(normal(clouds, { strength: 0.5 }), { size: 8, supersample: 2, bits });
    const chain = baked.chain.map((level) => ({
      ...level,
      data: level.data.map((n) => (bits === 8 ? 2 * n - 1 : n)),
    }));
    for (const { data } of chain) {
      for (let at = 0; at < data.length; at += 3) {
        expect(Math.abs(Math.hypot(...data.subarray(at, at + 3)) - 1)).toBeLessThan(tolerance);
      }
    }
    expect(compare(chain[1], createMips(baked.image)[1]).maxError).toBeLessThan(tolerance);
  });

  it.each([
    ['a square', clouds, { size: [21, 16] }],
    ['a volume', solid, { size: [8, 5, 6], region: { x: 1, y: 1, z: 1 } }],
  ])('has the same bits without EXT_color_buffer_float: %s', async (_, field, options) => {
    const baked = await bakeTexture(field, options, ['EXT_color_buffer_float']);
    expectSameBits(baked.chain[0].data, (await bakeTexture(field, options)).chain[0].data);
    expectChain(baked, 1e-5);
  });

  it.each([[['OES_texture_float_linear']], [['OES_texture_float_linear', 'EXT_color_buffer_float']]])(
    'falls back to half floats, which filter, without %s',
    async (hidden) => {
      const baked = await bakeTexture(clouds, { size: 16 }, hidden);
      expect(baked.bits).toBe(16);
      expectChain(baked, 2 ** -10);
      expectFiltered(baked, 2 ** -10);
    },
  );

  it('keeps 32 bits, unfiltered, when they are asked for on such a device', async () => {
    expectChain(await bakeTexture(clouds, { size: 16, bits: 32 }, ['OES_texture_float_linear']), 1e-5);
  });

  it.each([
    [
      { size: [2 ** 20, 1] },
      /^size: 1048576 × 1 is too large for a texture on this device; use at most \d+ a side/,
    ],
    [{ size: [4, 4, 4], frames: 2 }, /^frames: a texture holds one volume/],
    [{ size: 4, projection: 'cube', frames: 2 }, /^frames: a texture holds the six square faces/],
    [{ bits: 12 }, /^bits: 12 .*use 8, 16 or 32/],
    [{ mipmaps: 'no' }, /^mipmaps: "no" is not a boolean/],
    [{ mipmap: false }, /did you mean "mipmaps"/],
  ])('refuses %j', async (options, message) => {
    const baking = page.run((field, options) => appBaker().baker.bakeTexture(field, options), solid, options);
    await expect(baking).rejects.toThrow(message);
  });
});
