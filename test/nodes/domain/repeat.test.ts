import {
  bakeCpu,
  createSampler,
  describe,
  fbm,
  measureSeams,
  mirror,
  perlin,
  repeat,
  transform,
} from 'noisetile';
import { expect, test } from 'vitest';

const open = perlin({ frequency: 2.5, tiling: [false, false] });

test('puts the source’s tile into every cell, below zero too', () => {
  for (const source of [perlin(), open]) {
    const sample = createSampler(repeat(source, [3, 2]));
    for (const cell of [-4, 0, 1]) {
      expect(sample((cell + 0.3) / 3, (cell + 0.8) / 2)).toBeCloseTo(createSampler(source)(0.3, 0.8), 12);
    }
  }
});

test('divides the period', () => {
  expect(describe(repeat(perlin({ period: [2, 4] }), [3, 2])).period).toEqual([1 / 6, 1 / 2]);
});

test('keeps one grid for all octaves of a fractal', () => {
  for (const source of [perlin(), open]) {
    const [outside, inside] = [repeat(fbm(source), 3), fbm(repeat(source, 3))].map((field) =>
      createSampler(field),
    );
    expect(inside(0.41, -0.77)).toBeCloseTo(outside(0.41, -0.77), 12);
  }
});

test('reports the seam of a source that does not tile, through other nodes too', async () => {
  const field = transform(repeat(perlin({ period: [3, 4] })), { scale: 3 });
  expect(describe(field).tiles).toEqual([false, true]);
  await expect(bakeCpu(field)).rejects.toThrow(/source\.source\.period.*mirror it/);
  expect(measureSeams(await bakeCpu(repeat(open, 1), { size: 64 })).seamless).toBe(false);
  expect(describe(repeat(mirror(open))).tiles).toEqual([true, true]);
});
