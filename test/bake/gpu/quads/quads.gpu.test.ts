import { beforeAll, describe, expect, it } from 'vitest';
import {
  abs,
  add,
  bakeCpu,
  clamp,
  compare,
  createMips,
  fbm,
  max,
  min,
  mix,
  multiply,
  pack,
  param,
  perlin,
  pow,
  remap,
  ridged,
  smoothstep,
  subtract,
  terrace,
  transform,
  turbulence,
  value,
  variant,
} from 'noisetile';
import { gridPoint } from '../../../../src/bake/grid.js';
import { planBake } from '../../../../src/bake/plan.js';
import { crop, expectSameBits, sampled } from '../../support.js';
import { usePage } from '../../../support/page.js';
import { randomBake, randomStack } from './random-bake.js';

const page = usePage();
beforeAll(() =>
  page.run(async () => {
    Object.assign(globalThis, await import('../../test/bake/gpu/in-page.js'));
    /** Starts a baker, and notes in `drawn` the programs that it draws with. */
    globalThis.start = (hidden) => {
      Object.assign(globalThis, appBaker(hidden), { drawn: [] });
      const useProgram = gl.useProgram.bind(gl);
      gl.useProgram = (program) => (program && drawn.push(program), useProgram(program));
    };
    start();
  }),
);

/** A bake, with the source of the first program that it drew with. */
function bake(field, options) {
  return page.run(
    async (field, options) => {
      drawn.length = 0;
      const image = await baker.bake(field, options);
      return {
        ...image,
        source: gl
          .getAttachedShaders(drawn[0])
          .map((shader) => gl.getShaderSource(shader))
          .join(''),
      };
    },
    field,
    options,
  );
}

const clouds = fbm(perlin({ frequency: 2, seed: 7 }), { octaves: 3 });
const billows = turbulence(value({ frequency: [3, 2] }), { octaves: 2 });
const part = { size: 1000, region: { x: 473, y: 491, z: 0, width: 54, height: 9 } };

describe('quads', () => {
  it.each(Array.from({ length: 40 }, (_, seed) => seed))(
    'agree with the reference, and join: seed %i',
    async (seed) => {
      const { field, options } = randomBake(seed);
      const { grid, region } = planBake(field, options);
      const whole = await bake(field, options);
      expect(whole.source).toContain('nt_quadAcross');
      expect(whole.source).not.toMatch(/nt_(perlin|value)\d/);
      const pointOf = (x, y, layer) => gridPoint(grid, region.x + x, region.y + y, layer);
      const expected = sampled(field, [region.width, region.height, region.depth], pointOf, options.params);
      expect(compare(whole, expected).maxError).toBeLessThan(1e-5);

      const inner = {
        x: region.width >> 1,
        y: region.height >> 1,
        width: Math.ceil(region.width / 3),
        height: 1,
      };
      const piece = await bake(field, {
        ...options,
        region: { ...inner, x: region.x + inner.x, y: region.y + inner.y, depth: 1 },
      });
      expectSameBits(piece.data, crop(whole, inner));
    },
  );

  it.each([
    ['maths', smoothstep(add(clouds, billows), -0.5, 1), {}],
    ['a blend', remap(mix(abs(clouds), pow(billows, 2), clamp(value())), [2, 3]), {}],
    ['extremes', subtract(max(clouds, 0.1), terrace(min(perlin(), billows), { softness: 0.8 })), {}],
    ['a fractal of maths', fbm(multiply(perlin(), value()), { octaves: 2 }), {}],
    ['a fractal of fractals', ridged(clouds, { octaves: 2, sharpness: param('sharpness', 2.5) }), {}],
    ['an endless field', variant(clouds, { tiling: false }), { region: { x: 970, y: 990 } }],
    ['supersampling', clouds, { supersample: 3 }],
    ['a supersampled volume', perlin({ dimensions: 3 }), { size: [1000, 1000, 2], supersample: 2 }],
    ['a loop along z', perlin({ dimensions: 3 }), { frames: 3 }],
    ['a loop along phase', add(clouds, variant(clouds, { phase: param('lead', 0) })), { frames: 3 }],
  ])('reach %s', async (_, field, more) => {
    const options = { ...part, ...more };
    const baked = await bake(field, options);
    expect(baked.source).toContain('nt_quadAcross');
    expect(compare(baked, await bakeCpu(field, options)).maxError).toBeLessThan(1e-5);
  });

  it.each([
    [1024, 515],
    [2051, 257],
  ])('fill a whole bake of %i × %i', async (...size) => {
    for (const field of [perlin(), pack(perlin(), value(), 0.5)]) {
      expect(compare(await bake(field, { size }), await bakeCpu(field, { size })).maxError).toBeLessThan(
        1e-5,
      );
    }
  });

  it.each([
    [[128, 128, 130], 4],
    [[128, 126, 40], 1],
    [[2051, 7, 40], 1],
    [[30, 9, 300], 0],
  ])('fill a volume of %j, whose layers are read back in batches', async (size, planes) => {
    const field = perlin({ dimensions: 3 });
    const baked = await bake(field, { size });
    expect(baked.source.includes('nt_quad') ? Number(/bakeResult\[(\d)/.exec(baked.source)[1]) : 0).toBe(
      planes,
    );
    expect(compare(baked, await bakeCpu(field, { size })).maxError).toBeLessThan(1e-5);
    const colour = pack(field, value({ dimensions: 3 }), 0.5);
    expect(compare(await bake(colour, { size }), await bakeCpu(colour, { size })).maxError).toBeLessThan(
      1e-5,
    );
  });

  it.each(Array.from({ length: 12 }, (_, seed) => seed))(
    'in stacks of four rows agree with the reference, and join: seed %i',
    async (seed) => {
      const { field, options } = randomStack(seed);
      const whole = await bake(field, options);
      expect(whole.source).toContain('bakeResult[4]');
      expect(compare(whole, await bakeCpu(field, options)).maxError).toBeLessThan(1e-5);
      const inner = { x: 3, y: 5, width: 9, height: 2 };
      const region = { ...inner, x: options.region.x + 3, y: options.region.y + 5 };
      expectSameBits((await bake(field, { ...options, region })).data, crop(whole, inner));
    },
  );

  it.each([[[]], [['EXT_color_buffer_float']]])('fill a whole stacked bake, without %j', async (hidden) => {
    await page.run((hidden) => start(hidden), hidden);
    const options = { size: [2052, 1032] };
    const field = perlin({ frequency: [9, 6] });
    const baked = await bake(field, options);
    expect(baked.source).toContain('bakeResult[4]');
    expect(compare(baked, await bakeCpu(field, options)).maxError).toBeLessThan(1e-5);
    await page.run(() => start());
  });

  it('use one shader for all parameters and slices', async () => {
    const live = fbm(perlin({ dimensions: 3, seed: param('seed', 0) }), {
      octaves: 2,
      persistence: param('gain', 0.5),
    });
    const field = transform(live, { translate: param('move', 0) });
    const first = await bake(field, { ...part, size: 1024 });
    const options = { ...part, size: 1024, slice: 0.3, params: { seed: 5, gain: 0.9, move: 0.1234 } };
    const second = await bake(field, options);
    expect(second.source).toBe(first.source);
    expect(compare(second, await bakeCpu(field, options)).maxError).toBeLessThan(1e-5);
  });

  it.each([[[]], [['EXT_color_buffer_float']]])(
    'give the same bits to an image and a texture, without %j',
    async (hidden) => {
      await page.run(() => start());
      const expected = await bake(clouds, part);
      await page.run((hidden) => start(hidden), hidden);
      expectSameBits((await bake(clouds, part)).data, expected.data);
      const levels = await page.run(
        async (field, options) => {
          const baked = await baker.bakeTexture(field, options);
          return [0, 1].map((level) => sampleLevel(gl, baked, level));
        },
        clouds,
        part,
      );
      expectSameBits(levels[0].data, expected.data);
      expect(compare(levels[1], createMips(expected)[1]).maxError).toBeLessThan(1e-5);
    },
  );

  it('give way on a device that cannot draw so many planes', async () => {
    await page.run(() => {
      start();
      const check = gl.checkFramebufferStatus.bind(gl);
      gl.checkFramebufferStatus = (target) =>
        gl.getParameter(gl.DRAW_BUFFER2) ? gl.FRAMEBUFFER_UNSUPPORTED : check(target);
    });
    const large = { ...part, size: 2048 };
    const unstacked = await bake(clouds, large);
    expect(unstacked.source).toMatch(/bakeResult\[1\][^]*nt_quadAcross/);
    expect(compare(unstacked, await bakeCpu(clouds, large)).maxError).toBeLessThan(1e-5);
  });
});
