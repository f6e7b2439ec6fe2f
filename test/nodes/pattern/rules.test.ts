import { expect, test } from 'vitest';
import {
  bricks,
  checker,
  createSampler,
  cross,
  describe,
  dots,
  fbm,
  hexagons,
  lines,
  stairs,
  variant,
  waves,
  weave,
} from 'noisetile';

/** The different values of a field on a grid over the tile whose corner is at (corner, corner). */
function valuesOf(field, corner = 0) {
  const sample = createSampler(field);
  const along = Array.from({ length: 97 }, (_, i) => corner + (i + 0.37) / 97);
  return new Set(along.flatMap((v) => along.map((u) => sample(u, v + 0.001))));
}

test.each([
  [checker, { frequency: 5 }, 'frequency: 5 cannot tile, as the pattern repeats after 2 cells; use 4 or 6'],
  [
    checker,
    { frequency: 4.5 },
    'frequency: 4.5 cannot tile, as the pattern repeats after 2 cells; use 4 or 6',
  ],
  [checker, { frequency: 6, period: [2, 3] }, 'period[1]: 3 cannot tile'],
  [
    bricks,
    { frequency: [3, 7] },
    'frequency[1]: 7 cannot tile, as the pattern repeats after 2 cells; use 6 or 8',
  ],
  [bricks, { frequency: [2.5, 8] }, 'frequency[0]: 2.5 cannot tile; use 2 or 3'],
  [bricks, { bond: 3 }, 'use 6 or 9, or tiling: false'],
  [hexagons, { frequency: 1 }, 'use 2, or tiling: false'],
  [dots, { frequency: 3, stagger: true }, 'use 2 or 4'],
  [stairs, { frequency: 10 }, 'use 8 or 12'],
  [weave, { frequency: 4, over: 2 }, 'use 3 or 6'],
  [waves, { frequency: 2.5 }, 'frequency: 2.5 cannot tile; use 2 or 3'],
  [lines, { direction: [1, 0.5] }, 'direction[1]: 0.5 is not allowed'],
  [lines, { direction: [0, 0] }, 'points nowhere'],
  [cross, { frequency: [2, 2, 2] }, 'does not fit 2D'],
])('refusal %#: a count that cannot tile gets its mend', (build, options, message) => {
  expect(() => build(options)).toThrow(message);
});

test('any count will do on an axis that does not tile', () => {
  expect(describe(bricks({ frequency: [3, 7.5], tiling: [true, false] })).tiles).toEqual([true, false]);
  expect(describe(waves({ frequency: 2.5, tiling: false })).seams[0].intended).toBe(true);
});

test.each([
  [checker({ frequency: 8 }), [1 / 4, 1 / 4]],
  [checker({ frequency: 3, diagonal: true }), [1 / 3, 1 / 3]],
  [checker({ frequency: 8, output: 'cell' }), [1, 1]],
  [bricks({ period: [2, 4], output: 'cell' }), [1 / 2, 1 / 2]],
  [bricks(), [1 / 4, 1 / 4]],
  [waves({ direction: [2, -1] }), [1 / 8, 1 / 4]],
  [lines({ direction: [2, -1], output: 'cell' }), [1 / 2, 1]],
])('period %#: a figure repeats sooner than its random numbers', (field, period) => {
  expect(describe(field).period).toEqual(period);
});

test.each([
  [checker, {}, 16],
  [checker, { diagonal: true, frequency: 3 }, 18],
  [bricks, {}, 32],
  [hexagons, {}, 56],
  [dots, { stagger: true }, 16],
  [cross, { frequency: [3, 2] }, 6],
  [weave, {}, 8],
  [lines, { frequency: 3, direction: [2, -4] }, 6],
])('cells %#: each has one random number, also where the border cuts it', (build, options, count) => {
  const field = build({ ...options, output: 'cell' });
  const values = valuesOf(field);
  expect(values.size).toBe(count);
  expect(valuesOf(field, -2)).toEqual(values);

  const reseeded = valuesOf(build({ ...options, output: 'cell', seed: 5 }));
  expect([...reseeded].filter((value) => values.has(value))).toEqual([]);
  expect(valuesOf(variant(field, { seed: 5 }))).toEqual(reseeded);
});

test('an octave of cells does not repeat inside the tile', () => {
  const coarse = createSampler(cross({ frequency: 2, output: 'cell' }));
  const both = createSampler(fbm(cross({ frequency: 2, output: 'cell' }), { octaves: 2, persistence: 1 }));
  const fine = (u) => (2 * both(u, 0.1) - coarse(u, 0.1)).toFixed(9);
  expect(new Set([0.1, 0.35, 0.6, 0.85].map(fine)).size).toBe(4);
  expect(fine(-0.9)).toBe(fine(0.1));
});
