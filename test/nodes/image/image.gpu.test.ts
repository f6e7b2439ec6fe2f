import { bakeCpu, compare, compose, fbm, image, normal, repeat } from 'noisetile';
import { describe, expect, test } from 'vitest';
import { usePage } from '../../support/page.js';
import { randomPixels } from './pixels.js';

const page = usePage();
const size: [number, number] = [37, 29];

test.each([1, 2, 3, 4])(
  'the baker reads %i channels as the CPU does, without float-linear filtering',
  async (channels) => {
    const source = image(randomPixels(7, 5, channels), { spread: 2, mipmaps: true });
    const fields = [
      repeat(source, [5, 2]),
      normal(source),
      fbm(source, { octaves: 2, slope: 2, shift: -0.3 }),
    ];
    const baked = await page.run(
      async (fields, size) => {
        const { createBaker } = await import('noisetile');
        const gl = new OffscreenCanvas(1, 1).getContext('webgl2')!;
        const getExtension = gl.getExtension.bind(gl);
        gl.getExtension = (name) => (name === 'OES_texture_float_linear' ? null : getExtension(name));
        const baker = createBaker(gl);
        return Promise.all(fields.map((field) => baker.bake(field, { size })));
      },
      fields,
      size,
    );
    for (const [i, field] of fields.entries()) {
      expect(compare(baked[i], await bakeCpu(field, { size })).maxError).toBeLessThan(1e-5);
    }
  },
);

test('a texture gives what its pixels give, gradient included, whatever its own filter and wrap', async () => {
  const pixels = randomPixels(7, 5, 4);
  const errors = await page.run(
    async (pixels, size) => {
      const { bakeCpu, compare, createBaker, fbm, image, normal } = await import('noisetile');
      const gl = new OffscreenCanvas(1, 1).getContext('webgl2')!;
      const texture = gl.createTexture();
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, 7, 5, 0, gl.RGBA, gl.FLOAT, pixels.data);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
      const baker = createBaker(gl);
      const uses = [(field) => field, normal, (field) => fbm(field, { octaves: 2, slope: 2 })];
      return Promise.all(
        uses.map(async (use) => {
          const [gpu, cpu] = [texture, pixels].map((src) => use(image(src, { spread: 2, grain: 2 })));
          return compare(await baker.bake(gpu, { size }), await bakeCpu(cpu, { size })).maxError;
        }),
      );
    },
    pixels,
    size,
  );
  expect(Math.max(...errors)).toBeLessThan(1e-5);
});

describe('a grid of images, read through mipmaps', () => {
  // White with a black middle: the borders are white in the large mip levels, and grey in the smallest.
  const inside = (i) => Math.abs(i - 7.5) < 4;
  const bytes = Uint8Array.from({ length: 256 }, (_, i) => (inside(i % 16) && inside(i >> 4) ? 0 : 255));
  const pixels = { width: 16, height: 16, data: bytes };
  const field = repeat(image(pixels, { mipmaps: true }), 3);
  const shader = compose(field);

  /** The columns of the lowest row that are not white. At 21 texels a cell, the first border cuts a 2 × 2 quad. */
  async function lines(fragmentShader: string, size = 63) {
    const uniforms = { field_0: { ...pixels, filter: 'mipmap' as const }, u_resolution: [size, size] };
    const drawn = await page.render(fragmentShader, { size, channels: 1, uniforms });
    const columns = [...drawn.data.subarray(0, size).keys()].filter((x) => drawn.data[x] < 0.99);
    return { drawn, columns };
  }

  test('has mip lines when `texture` follows `fract`', async () => {
    const naive = shader.fragmentShader.replace(/textureGrad\((.*), dx, dy\)/, 'texture($1)');
    expect((await lines(naive)).columns).toEqual(expect.arrayContaining([20, 21]));
  });

  test('has none with textureGrad, and matches the CPU as far as the filter’s 8-bit weights allow', async () => {
    const { drawn, columns } = await lines(shader.fragmentShader);
    expect(columns).toEqual([]);
    expect(compare(drawn, await bakeCpu(field, { size: 63 })).maxError).toBeLessThan(2 / 255);
  });

  test('shrinks to the mean of the image', async () => {
    const { drawn } = await lines(shader.fragmentShader, 2);
    expect([...drawn.data]).toEqual(Array(4).fill(expect.closeTo(0.75, 2)));
  });

  test('is announced with the uniform, and can be turned off', () => {
    expect(shader.uniforms.field_0).toMatchObject({ type: 'sampler2D', mipmaps: true });
    expect(compose(field, { mipmaps: false }).glsl).not.toContain('dFdx');
  });
});
