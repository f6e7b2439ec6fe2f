import { createSampler, describe } from 'noisetile';
import { presets } from 'noisetile/presets';
import { expect, test } from 'vitest';
import { filtered, pixelMean, spreadPoints } from './support.js';

const surfaces = Object.values(presets).filter(
  ({ maps }) => maps.color && describe(maps.color).dimensions === 2,
);

/** Pixels in a tile, and the largest share of the unfiltered error that may be left there, over all presets. */
const TARGETS = [
  [8, 0.3],
  [24, 0.55],
  [72, 0.55],
];

const squaredDistance = (a: number[], b: number[]) =>
  b.reduce((total, value, i) => total + (value - a[i]) ** 2, 0);

test('filtering takes most of the error out of the presets, and adds to none', () => {
  const shares = surfaces.map(({ name, maps }) => {
    const [plain, at] = [createSampler<number[]>(maps.color), filtered(maps.color)];
    return TARGETS.map(([pixels]) => {
      let [before, after] = [0, 0];
      for (const [x, y] of spreadPoints(80)) {
        const truth = pixelMean(plain, x, y, 1 / pixels);
        before += squaredDistance(plain(x, y), truth);
        after += squaredDistance(at([x, y], 1 / pixels), truth);
      }
      expect.soft(after, `${name} at ${pixels} pixels`).toBeLessThan(before);
      return Math.sqrt(after / before);
    });
  });
  TARGETS.forEach(([pixels, limit], i) => {
    const mean = Math.exp(shares.reduce((total, each) => total + Math.log(each[i]), 0) / shares.length);
    expect(mean, `at ${pixels} pixels`).toBeLessThan(limit);
  });
});
