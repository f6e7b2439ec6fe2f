import { createSampler, describe, fbm, simplex } from 'noisetile';
import { expect, test } from 'vitest';
import { seeded } from '../../support/random.js';
import { falseClaims } from '../claims.js';

test.each([
  [{ frequency: 5 }, /^frequency: 5 cannot tile.*even number of rows; use 4 or 6, or tiling: false/],
  [{ frequency: 4.5 }, /^frequency: 4.5 cannot tile.*use 4 or 6/],
  [{ frequency: 1 }, /use 2, or tiling: false/],
  [{ frequency: [4, 7] }, /^frequency\[1\]: 7 cannot tile.*use 6 or 8/],
  [{ frequency: 6, period: 3 }, /^period: 3 cannot tile.*use 2 or 4/],
  [{ frequency: [2.5, 4] }, /^frequency\[0\]: 2.5 cannot tile; use 2 or 3/],
  [{ frequency: [4] }, /give 2 to 3/],
])('refuses %j with what would work', (options, message) => expect(() => simplex(options)).toThrow(message));

test('takes every period that its lattices can give', () => {
  const periods = Array.from({ length: 16 }, (_, i) => i + 1);
  for (const frequency of periods.flatMap((n) => [
    [n, 2 * n],
    [n, 17 - n, 3],
  ])) {
    const field = simplex({ frequency });
    expect(describe(field).tiles).not.toContain(false);
    expect(falseClaims(field, seeded(1), 20)).toEqual([]);
  }
  expect(describe(simplex({ frequency: 5, tiling: [true, false] })).tiles).toEqual([true, false]);
});

test.each(['none', 'right', 'diagonal'] as const)(
  'tiles under a fractal with rotation %s, and no sooner',
  (rotation) => {
    for (const frequency of [
      [3, 2],
      [1, 3, 1],
    ]) {
      const field = fbm(simplex({ frequency }), { lacunarity: 3, rotation });
      expect(describe(field).tiles).not.toContain(false);
      expect(falseClaims(field, seeded(2), 40)).toEqual([]);
    }
    // What is left of two octaves without the first must not repeat inside the tile.
    const [both, first] = [2, 1].map((octaves) =>
      createSampler(fbm(simplex(), { octaves, persistence: 1, rotation })),
    );
    const second = (x) => 2 * both(x, 0.31) - first(x, 0.31);
    expect(Math.abs(second(0.13) - second(0.63))).toBeGreaterThan(1e-3);
  },
);
