import { describe, expect, it } from 'vitest';
import { bakeCpu, compare, fbm, measureSeams, param, perlin, variant, voronoi } from 'noisetile';
import { testSharedEdges } from '../shared-edges.js';
import { crop, expectSameBits, sampled } from '../support.js';

const clouds = fbm(perlin({ frequency: 2, seed: param('seed', 7) }), { octaves: 3 });
const offsets = voronoi({ frequency: 3, output: 'offset' });
const solid = perlin({ frequency: [2, 3, 4] });
const hyper = perlin({ dimensions: 4 });
const centre = (index, size) => (index + 0.5) / size;

describe('bakeCpu', () => {
  it.each([
    ['a scalar', clouds, { params: { seed: 3 } }, () => []],
    ['channels', offsets, {}, () => []],
    ['stripes', perlin({ dimensions: 1 }), {}, () => []],
    ['a slice', hyper, { slice: [0.3, 0.6] }, () => [0.3, 0.6]],
    ['a volume', hyper, { size: [7, 5, 3], slice: 0.6 }, (layer) => [centre(layer, 3), 0.6]],
    ['a loop', solid, { frames: 4 }, (layer) => [layer / 4]],
    [
      'a looping volume',
      hyper,
      { size: [7, 5, 3], frames: 2 },
      (layer) => [centre(layer % 3, 3), layer < 3 ? 0 : 0.5],
    ],
  ])('equals the sampler at texel centres: %s', async (_, field, options, rest) => {
    const image = await bakeCpu(field, { size: [7, 5], ...options });
    const expected = sampled(
      field,
      [7, 5, image.depth],
      (x, y, z) => [centre(x, 7), centre(y, 5), ...rest(z)],
      options.params,
    );
    expect(compare(image, expected).maxError).toBeLessThan(1e-6);
  });

  it('advances the phase by 1/frames a frame', async () => {
    const loop = await bakeCpu(clouds, { size: 6, frames: 4 });
    for (let z = 0; z < 4; z++) {
      const frame = await bakeCpu(variant(clouds, { phase: z / 4 }), { size: 6 });
      expectSameBits(crop(loop, { z, width: 6, height: 6 }), frame.data);
    }
  });

  it.each([
    ['a volume', solid, { size: [24, 24, 24] }],
    ['a loop along z', solid, { size: 24, frames: 24 }],
    ['a loop along phase', clouds, { size: 24, frames: 24 }],
  ])('wraps on all three axes: %s', async (_, field, options) => {
    const report = measureSeams(await bakeCpu(field, options));
    expect(report.seamless).toBe(true);
    expect(report.axes).toHaveLength(3);
  });

  it('supersamples as the mean of a finer bake', async () => {
    const fine = await bakeCpu(solid, { size: [12, 9, 6] });
    const { data } = await bakeCpu(solid, { size: [4, 3, 2], supersample: 3 });
    data.forEach((value, i) => {
      const block = crop(fine, {
        x: 3 * (i % 4),
        y: 3 * ((i >> 2) % 3),
        z: 3 * Math.floor(i / 12),
        width: 3,
        height: 3,
        depth: 3,
      });
      expect(value).toBeCloseTo(block.reduce((a, b) => a + b) / 27, 6);
    });
  });

  it.each([
    ['a scalar', clouds, { size: [4200, 3] }],
    ['supersampled channels', offsets, { size: [23, 3], supersample: 2 }],
    ['a looping volume', solid, { size: [23, 3, 2], frames: 3 }],
  ])('joins regions bit for bit: %s', async (_, field, options) => {
    const whole = await bakeCpu(field, options);
    for (const [x, width] of [
      [0, 1],
      [1, 9],
      [10, whole.width - 10],
    ]) {
      const region = { x, y: 1, z: whole.depth >> 1, width, height: 2, depth: Math.ceil(whole.depth / 2) };
      expectSameBits((await bakeCpu(field, { ...options, region })).data, crop(whole, region));
    }
  });

  it('ends its progress at exactly 1', async () => {
    const shares = [];
    await bakeCpu(clouds, { size: 300, onProgress: (done) => shares.push(done) });
    expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  it('lets timers run, and stops when one aborts it', async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(new RangeError('enough')), 20);
    let last = 0;
    const options = {
      size: 4096,
      supersample: 8,
      signal: controller.signal,
      onProgress: (done) => (last = done),
    };
    await expect(bakeCpu(offsets, options)).rejects.toThrow('enough');
    expect(last).toBeLessThan(1);
    await expect(bakeCpu(clouds, { size: 1, signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    });
  });

  it('is not swayed by changes to its options while it runs', async () => {
    const params = { seed: 1 };
    const options = { size: 16, frames: 40, params };
    const baking = bakeCpu(clouds, options);
    params.seed = 2;
    expectSameBits((await baking).data, (await bakeCpu(clouds, { ...options, params: { seed: 1 } })).data);
  });
});

describe('shared edges', () => {
  testSharedEdges(bakeCpu);
});
