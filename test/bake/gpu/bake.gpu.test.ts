import { beforeAll, describe, expect, it } from 'vitest';
import { bakeCpu, compare, fbm, normal, param, perlin, transform, value, voronoi } from 'noisetile';
import { STRICT_CSP, usePage } from '../../support/page.js';
import { testSharedEdges } from '../shared-edges.js';
import { crop, expectSameBits } from '../support.js';

const page = usePage({ csp: STRICT_CSP });
beforeAll(() =>
  page.run(async () => {
    globalThis.baker = (await import('noisetile')).createBaker();
  }),
);
const bake = (field, options) => page.run((field, options) => baker.bake(field, options), field, options);

const clouds = fbm(perlin({ frequency: 2, seed: 7 }), { octaves: 3 });
const skewed = transform(clouds, {
  matrix: [
    [1, 1],
    [0, 1],
  ],
});
const offsets = voronoi({ frequency: 3, output: 'offset' });
const solid = perlin({ frequency: [2, 3, 4] });
const solidOffsets = voronoi({ frequency: 2, dimensions: 3, output: 'offset' });

describe('bake', () => {
  it.each([
    ['one texel', clouds, { size: 1 }],
    ['an odd size', clouds, { size: [37, 21] }],
    ['a skewed field', skewed, { size: [37, 21] }],
    ['stripes', perlin({ frequency: [5] }), { size: [19, 3] }],
    ['two channels', offsets, { size: [19, 13] }],
    ['three channels', solidOffsets, { size: [7, 5, 3] }],
    ['a slice', solid, { size: 9, slice: 0.3 }],
    ['a slice of 4D', value({ dimensions: 4 }), { size: 9, slice: [0.3, -0.7] }],
    ['a volume', solid, { size: [9, 6, 5] }],
    ['a loop along z', solid, { size: 6, frames: 5, slice: 0.1 }],
    ['a loop along phase', clouds, { size: 6, frames: 5 }],
    ['a looping volume', perlin({ dimensions: 4 }), { size: [5, 4, 3], frames: 3 }],
    ['supersampling', clouds, { size: [9, 7], supersample: 3 }],
    ['a supersampled volume', solid, { size: [5, 3, 2], supersample: 8 }],
    ['supersampled normals', normal(clouds), { size: [7, 5], supersample: 2 }],
    ['supersampled channels', offsets, { size: [7, 5], supersample: 2 }],
    ['supersampled shared edges', clouds, { size: [9, 6], edges: 'shared', supersample: 2 }],
    ['an equirect map', solid, { size: 22, projection: 'equirect', supersample: 2 }],
    ['a loop of cubes', perlin({ dimensions: 4 }), { size: 5, projection: 'cube', frames: 2 }],
    ['normals on an equirect map', normal(solid), { size: 14, projection: 'equirect' }],
    ['normals on a cube', normal(solid), { size: 5, projection: 'cube' }],
    [
      'parameters',
      perlin({ seed: param('seed', 1), phase: param('loop', 0) }),
      { size: 8, frames: 2, params: { seed: -5, loop: 0.2 } },
    ],
  ])('equals bakeCpu for %s', async (_, field, options) => {
    const [gpu, cpu] = [await bake(field, options), await bakeCpu(field, options)];
    expect({ ...gpu, data: 0 }).toEqual({ ...cpu, data: 0 });
    expect(compare(gpu, cpu).maxError).toBeLessThan(1e-5);
  });

  it('bakes past the largest texture, either way', async () => {
    const past = (await page.run(() => baker.gl.getParameter(baker.gl.MAX_TEXTURE_SIZE))) + 5;
    for (const field of [clouds, skewed]) {
      for (const size of [
        [past, 3],
        [3, past],
      ]) {
        expect(compare(await bake(field, { size }), await bakeCpu(field, { size })).maxError).toBeLessThan(
          1e-5,
        );
      }
    }
  });

  it.each([
    ['a scalar', clouds, { size: [53, 31] }],
    ['a skewed scalar', skewed, { size: [53, 31] }],
    ['two channels', offsets, { size: [53, 31] }],
    ['supersampling', clouds, { size: [53, 31], supersample: 3 }],
    ['a volume', solid, { size: [53, 31, 3] }],
    ['a loop', clouds, { size: [53, 31], frames: 3 }],
    ['a cube', solid, { size: 53, projection: 'cube' }],
  ])('joins regions bit for bit: %s', async (_, field, options) => {
    const whole = await bake(field, options);
    for (const [x, width] of [
      [0, 1],
      [1, 14],
      [15, 33],
      [48, 4],
      [52, 1],
    ]) {
      for (const [y, height] of [
        [0, 7],
        [7, 24],
      ]) {
        const region = { x, y, z: whole.depth >> 1, width, height, depth: Math.ceil(whole.depth / 2) };
        expectSameBits(
          (await bake(field, { ...options, region })).data,
          crop(whole, region),
          JSON.stringify(region),
        );
      }
    }
  });

  it('bakes a region of the largest size', async () => {
    const options = { size: 2 ** 20, supersample: 8, region: { x: 2 ** 20 - 3, y: 700_001, height: 2 } };
    expect(compare(await bake(skewed, options), await bakeCpu(skewed, options)).maxError).toBeLessThan(1e-5);
  });

  it('reports progress that rises to 1', async () => {
    const shares = [];
    await bake(perlin(), { size: [2100, 1100], onProgress: (done) => shares.push(done) });
    expect(shares.length).toBeGreaterThan(2);
    expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  it('refuses what bakeCpu refuses, by rejecting', async () => {
    await expect(bake(clouds, { sise: 4 })).rejects.toThrow('sise: unknown option; did you mean "size"?');
    await expect(bake(transform(clouds, { rotate: 30 }), { size: 4 })).rejects.toMatchObject({
      path: 'rotate',
    });
  });

  it('names its renderer', async () => {
    const renderer = await page.run(() => baker.renderer);
    // Firefox tells a page only the kind of its GPU.
    expect([page.renderer, `${page.renderer.split(' ')[0]}, or similar`]).toContain(renderer);
  });

  it('runs in a worker, as does bakeCpu', async () => {
    const { gpu, cpu } = await page.runInWorker(async (field) => {
      const { bakeCpu, createBaker } = await import('noisetile');
      return {
        gpu: await createBaker().bake(field, { size: 300 }),
        cpu: await bakeCpu(field, { size: 300 }),
      };
    }, clouds);
    expectSameBits(gpu.data, (await bake(clouds, { size: 300 })).data);
    expect(compare(gpu, cpu).maxError).toBeLessThan(1e-5);
  });
});

describe('shared edges', () => {
  testSharedEdges(bake);
});
