import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';

const row = (...data) => ({ width: data.length, height: 1, data });

test('finds the worst texel, its channel and both values', () => {
  const a = { width: 2, height: 3, depth: 2, data: new Float32Array(24).fill(1) };
  const b = { ...a, data: a.data.slice() };
  b.data[0] = 2;
  b.data[((1 * 3 + 2) * 2 + 0) * 2 + 1] = -4;
  expect(compare(a, b)).toEqual({
    maxError: 5,
    meanError: 0.25,
    worst: { x: 0, y: 2, z: 1, channel: 1, a: 1, b: -4 },
  });
});

test('equal images differ by nothing, infinities included', () => {
  expect(compare(row(1, Infinity, 0), row(1, Infinity, -0))).toMatchObject({ maxError: 0, meanError: 0 });
});

test.each([
  [NaN, 1],
  [1, NaN],
  [NaN, NaN],
])('%d against %d passes no tolerance', (a, b) => {
  expect(compare(row(0, a, 0), row(9, b, 9))).toMatchObject({ maxError: Infinity, worst: { x: 1, a, b } });
});

test('refuses another shape, even with as many values', () => {
  expect(() => compare(row(1, 2), { width: 1, height: 2, data: [1, 2] })).toThrow(
    'cannot compare 2 × 1 texels of 1 channel with 1 × 2 texels of 1 channel',
  );
});

test('refuses a bake that was not awaited', () => {
  expect(() => compare(row(1), Promise.resolve(row(1)))).toThrow('is no image');
});
