import { expect, it } from 'vitest';
import { compare, fbm, param, perlin, transform, variant, warp } from 'noisetile';
import { crop, expectSameBits, sampled } from './support.js';

const hills = warp(fbm(perlin({ frequency: 3 }), { octaves: 2 }), { by: perlin(), amount: 0.05 });
const column = (image, x) => crop(image, { ...image, x, width: 1 });
const row = (image, y) => crop(image, { ...image, y, height: 1 });

/** The tests of `edges: 'shared'`, for either back end. */
export function testSharedEdges(bake) {
  it('samples x / (width − 1)', async () => {
    const field = perlin({ dimensions: 3, tiling: [true, false, false] });
    const image = await bake(field, { size: [9, 6, 3], edges: 'shared' });
    expect(image.edges).toBe('shared');
    expect(
      compare(
        image,
        sampled(field, [9, 6, 3], (x, y, z) => [x / 8, y / 5, z / 2]),
      ).maxError,
    ).toBeLessThan(1e-5);
  });

  it.each([{ size: 17 }, { size: [42, 11], supersample: 3 }])(
    'repeats the first row and column, with %j',
    async (options) => {
      const image = await bake(hills, { ...options, edges: 'shared' });
      expectSameBits(column(image, image.width - 1), column(image, 0));
      expectSameBits(row(image, image.height - 1), row(image, 0));
    },
  );

  it.each([17, 42])('gives neighbouring chunks of %i texels the same border', async (size) => {
    const land = transform(variant(hills, { tiling: false }), { translate: param('chunk', [0, 0]) });
    const chunkAt = (...chunk) => bake(land, { size, edges: 'shared', params: { chunk } });
    const [here, east, north] = [await chunkAt(-1, 70), await chunkAt(0, 70), await chunkAt(-1, 71)];
    expect(column(here, size - 1)).not.toEqual(column(here, 0));
    expectSameBits(column(here, size - 1), column(east, 0));
    expectSameBits(row(here, size - 1), row(north, 0));
  });

  it('gives the faces of a cube the same borders', async () => {
    const cube = await bake(perlin({ dimensions: 3, frequency: 3 }), {
      size: 9,
      projection: 'cube',
      edges: 'shared',
    });
    const face = (z) => ({ ...cube, depth: 1, data: cube.data.subarray(81 * z, 81 * (z + 1)) });
    expectSameBits(column(face(4), 8), column(face(0), 0));
    expectSameBits(row(face(4), 0), row(face(2), 8));
    expectSameBits(row(face(0), 0), column(face(2), 8).toReversed());
  });

  it('refuses a size of 1', async () => {
    await expect(bake(hills, { size: [5, 1], edges: 'shared' })).rejects.toThrow(
      /^size: shared edges need 2 texels/,
    );
  });
}
