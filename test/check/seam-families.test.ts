import { expect, test } from 'vitest';
import { bakeCpu, measureSeams } from '../../src/index.js';
import { crossFaded, NOISES, PATTERNS } from './seam-families.js';

const seeds = [0, 1, 2, 3, 4, 5, 6];
const seamsOf = async (field, size) => measureSeams(await bakeCpu(field, { size }));

test.each(Object.entries({ ...NOISES, ...PATTERNS }))('tiling %s raises no alarm', async (_, fieldOf) => {
  for (const seed of seeds) {
    for (const size of [16, 37, 64]) {
      expect((await seamsOf(fieldOf(seed, true), size)).score, `seed ${seed}, size ${size}`).toBeLessThan(1);
    }
  }
});

test.each(Object.entries(NOISES))('%s that does not tile has a seam', async (_, fieldOf) => {
  for (const seed of seeds.slice(1, 4)) {
    expect((await seamsOf(fieldOf(seed, false), 160)).score, `seed ${seed}`).toBeGreaterThan(1);
  }
});

test('a cross-fade hides the step, and shows as lost contrast', async () => {
  const [{ step, kink, fade }] = measureSeams(await crossFaded(0, 256), { axes: ['x'] }).axes;
  expect(Math.max(step, kink)).toBeLessThan(1);
  expect(fade).toBeGreaterThan(1);
});
