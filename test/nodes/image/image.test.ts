import {
  bakeCpu,
  channel,
  compare,
  compose,
  createSampler,
  describe as facts,
  fbm,
  image,
  normal,
  parseRecipe,
  perlin,
  positionalOptions,
  ramp,
} from 'noisetile';
import { decodePng, encodePng } from 'noisetile/formats';
import { describe, expect, test } from 'vitest';
import { resolve } from '../../../src/graph/resolve.js';
import { randomPixels } from './pixels.js';

class WebGLTexture {}
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 6));
const first = (field) => [createSampler(field)(0.5, 0.25)].flat();
const texel = (data, more = {}) => ({ width: 1, height: 1, data, ...more });

test('its builder takes `src` by position, and tells tools so', () => {
  expect(image('rock.png', { spread: 2 })).toEqual({ type: 'image', src: 'rock.png', spread: 2 });
  expect(positionalOptions('image')).toEqual(['src']);
});

describe('sampling', () => {
  const sample = createSampler(image({ width: 2, height: 2, data: [0, 0.25, 0.5, 1] }));

  test.each([
    ['a texel at its centre, lowest row first', 0.75, 0.25, 0.25],
    ['a mix between centres', 0.375, 0.75, 0.625],
    ['all four corners at the corner of the tile', 0, 0, 0.4375],
    ['the same below zero and far out', -3.25, 100.25, 0.25],
  ])('gives %s', (_, u, v, expected) => expect(sample(u, v)).toBe(expected));

  test('gives a bake back, with its range and content', async () => {
    for (const field of [perlin(), ramp(perlin(), ['#f00', '#00f']), normal(perlin())]) {
      const baked = await bakeCpu(field, { size: [12, 7] });
      const again = await bakeCpu(image(baked), { size: [12, 7] });
      expect(compare(baked, again).maxError).toBeLessThan(1e-7);
      expect(again.content).toBe(baked.content);
      expect(again.ranges!.flat()).toEqual(close(baked.ranges!.flat()));
    }
  });
});

describe('what pixels mean', () => {
  const GREY = 0.2158605; // sRGB 128 in linear light

  test.each([
    ['bytes are data', texel(Uint8Array.of(51)), {}, [0.2]],
    ['16 bits too', texel(Uint16Array.of(13107)), {}, [0.2]],
    [
      'colour bytes are sRGB, but for alpha',
      texel(Uint8Array.of(128, 0, 255, 51)),
      { content: 'color' },
      [GREY, 0, 1, 0.2],
    ],
    ['normal bytes span −1..1', texel(Uint8Array.of(0, 51, 255)), { content: 'normal' }, [-1, -0.6, 1]],
    ['bare floats stand as they are', texel([0.5, 2, 0]), { content: 'color' }, [0.5, 2, 0]],
    ['an untagged file can be colour', texel([128 / 255], { content: 'data' }), { content: 'color' }, [GREY]],
    ['a tagged file can be data', texel([GREY], { content: 'color' }), { content: 'data' }, [128 / 255]],
    ['one channel is the luminance', texel([0, 1, 0, 0.5]), { channels: 1 }, [0.7152]],
    ['grey fills four channels', texel([0.25]), { channels: 4 }, [0.25, 0.25, 0.25, 1]],
    ['three channels drop alpha', texel([0, 1, 0, 0.5]), { channels: 3 }, [0, 1, 0]],
  ])('%s', (_, pixels, options, expected) => expect(first(image(pixels, options))).toEqual(close(expected)));

  test('an ImageData is colour, and stays upright', () => {
    const field = image({ width: 1, height: 2, data: Uint8ClampedArray.of(255, 0, 0, 255, 0, 128, 0, 255) });
    expect(facts(field).content).toBe('color');
    expect(first(field)).toEqual(close([0, GREY, 0, 1]));
  });

  test('a PNG comes back as it was saved', async () => {
    const baked = await bakeCpu(ramp(perlin(), ['#f80', '#024']), { size: 16 });
    const field = image(decodePng(await encodePng(baked, { bits: 16 })));
    expect(facts(field).content).toBe('color');
    expect(compare(baked, await bakeCpu(field, { size: 16 })).maxError).toBeLessThan(3e-5);
  });

  test('the range is declared, never stretched to the values, and always holds them', () => {
    const pair = (data) => ({ width: 2, height: 1, data });
    expect(facts(image(pair([0.25, 0.5]))).range).toEqual([0, 1]);
    expect(facts(image(pair([0.25, 3]))).range).toEqual([0, 3]);
    expect(facts(image(pair([0.25, 3]), { range: [-4, 4] })).range).toEqual([-4, 4]);
    expect(facts(image(new WebGLTexture(), { range: [-1, 1], channels: 2 })).ranges.flat()).toEqual([
      -1, 1, -1, 1,
    ]);
  });
});

describe('the Sobel gradient', () => {
  test.each([1, 2, 9])('is the filter of the luminance at radius %i, with wrapped edges', (spread) => {
    const field = image(randomPixels(7, 5, 3), { spread });
    const luminance = createSampler(channel(field, 'luminance'));
    const normals = createSampler<number[]>(normal(field, { strength: 1 }));
    for (const [u, v] of [
      [0.5 / 7, 0.1],
      [0.98, 0.99],
      [-0.4, 0.37],
    ]) {
      const at = (x, y) => luminance(u + (x * spread) / 7, v + (y * spread) / 5);
      const alongX = at(1, -1) + 2 * at(1, 0) + at(1, 1) - at(-1, -1) - 2 * at(-1, 0) - at(-1, 1);
      const alongY = at(-1, 1) + 2 * at(0, 1) + at(1, 1) - at(-1, -1) - 2 * at(0, -1) - at(1, -1);
      const [x, y, z] = normals(u, v);
      expect([-x / z, -y / z]).toEqual(close([(alongX * 7) / (8 * spread), (alongY * 5) / (8 * spread)]));
    }
  });

  test('is computed once, for all octaves and all shaders', () => {
    const pixels = randomPixels(8, 8, 3);
    const textures = () =>
      Object.values(compose(fbm(image(pixels), { slope: 1 })).uniforms).map(({ value }) => value);
    const [once, again] = [textures(), textures()];
    expect(once).toMatchObject([{ channels: 3 }, { channels: 2 }]);
    expect(again[1]).toBe(once[1]);
  });

  test.each([
    [4, 64],
    [4, 256],
    [12, 200],
  ])('gives `slope` the scale that it has on noise: %i cells, %i texels', async (frequency, size) => {
    const noise = perlin({ frequency });
    const { grain } = resolve(image(await bakeCpu(noise, { size }))).root.facts;
    expect(Math.abs(grain / frequency - 1)).toBeLessThan(0.1);
  });

  test('damps the octaves of an image fBm', () => {
    const source = image(randomPixels(8, 8), { grain: 2, spread: 2 });
    const one = createSampler(source);
    const [a, b] = [one.gradient(0.1, 0.3), one.gradient(0.2, 0.6)];
    const damping = (x, y) => 1 + 0.7 * ((x / 2) ** 2 + (y / 2) ** 2);
    const expected =
      one(0.1, 0.3) / damping(a[0], a[1]) + (0.5 * one(0.2, 0.6)) / damping(a[0] + b[0], a[1] + b[1]);
    expect(createSampler(fbm(source, { octaves: 2, slope: 0.7 }))(0.1, 0.3)).toBeCloseTo(expected / 1.5, 12);
  });
});

describe('bad input', () => {
  test('a path is read from a recipe, and refused until it is loaded', async () => {
    const field = fbm(parseRecipe('{ "version": 1, "field": { "type": "image", "src": "rock.png" } }'));
    const message = /^source\.src: the image "rock.png" is not loaded/;
    expect(facts(field)).toMatchObject({ dimensions: 2, tiles: [true, true] });
    expect(() => compose(field)).toThrow(message);
    await expect(bakeCpu(field)).rejects.toThrow(message);
  });

  test('a texture is refused on the CPU', () => {
    expect(() => createSampler(fbm(image(new WebGLTexture())))).toThrow(
      /^source\.src: the CPU cannot read a WebGLTexture/,
    );
  });

  test.each([
    [Promise.resolve(), {}, 'src: this object is no image'],
    ['', {}, 'src: "" is no image'],
    [{ width: 2, height: 2, data: [1, 2, 3] }, {}, 'src.data: 3 values do not make 2 × 2'],
    [{ width: 0, height: 2, data: [] }, {}, 'src.width: 0'],
    [texel([0, 0], { depth: 2 }), {}, 'src.depth: 2 makes it a volume'],
    [texel([NaN]), {}, 'src.data: value 0 is NaN'],
    [texel([0], { content: 'colour' }), {}, 'src.content: "colour" is unknown'],
    [texel([0], { ranges: [0, 1] }), {}, 'src.ranges[0]: 0 is no range'],
    [texel([2]), { range: [0, 1] }, 'range: [0, 1] does not hold the values, [2, 2]'],
    [texel([0]), { range: [1, 0] }, 'range: [1, 0] is no range'],
    [texel([0]), 2, 'call image(src, { options })'],
  ])('refuses %o with %j', (src, options, message) => expect(() => image(src, options)).toThrow(message));
});
