import { expect, it } from 'vitest';
import { clip, tileExtent, tilesOf, workPerDraw } from '../../../src/bake/gpu/tiles.js';
import { seeded } from '../../support/random.js';

it('cuts any region into aligned tiles of bounded work that cover each texel once', () => {
  const { integer, pick } = seeded(1);
  for (let trial = 0; trial < 200; trial++) {
    const region = {
      x: integer(0, 99),
      y: integer(0, 99),
      z: integer(0, 3),
      width: integer(1, 3000),
      height: integer(1, 40),
      depth: integer(1, 2),
    };
    const [cost, n] = [pick([0.1, 6, 300, 20_000]), pick([1, 1, 2, 3])];
    const samples = [n, n, pick([1, n])];
    const rows = n === 1 ? pick([1, 4]) : 1;
    const extent = tileExtent(region, cost, samples, { block: [1, rows], planes: rows });
    expect(extent.width * extent.height * n * n * samples[2] * cost).toBeLessThan(workPerDraw * 1.1);
    expect(Math.max(extent.width * n, extent.height * n * samples[2])).toBeLessThanOrEqual(2048);

    const hits = new Uint8Array(region.width * region.height * region.depth);
    let misaligned = 0;
    for (const tile of tilesOf(region, extent, rows)) {
      misaligned += (tile.x % 4) + (tile.width % 4) + (tile.y % (2 * rows)) + (tile.height % (2 * rows));
      const { x, y, layer, width, height } = clip(tile, region);
      for (let row = y; row < y + height; row++) {
        const start = ((layer - region.z) * region.height + row - region.y) * region.width + x - region.x;
        for (let at = start; at < start + width; at++) hits[at]++;
      }
    }
    expect([misaligned, hits.every((count) => count === 1)]).toEqual([0, true]);
  }
});
