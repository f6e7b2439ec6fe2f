import { seedFrom } from 'noisetile';
import { expect, test } from 'vitest';

// People store these seeds with their worlds, so the values may never change. The hashes are FNV-1a's test vectors.
test.each([
  [7, 7],
  ['7', 7],
  [-1, -1],
  [2 ** 32 - 1, 2 ** 32 - 1],
  ['', 0x811c9dc5],
  ['a', 0xe40c292c],
  ['foobar', 0xbf9cf968],
])('the seed of %j is %i', (value, seed) => {
  expect(seedFrom(value)).toBe(seed);
});

test('other numbers are hashed as text, and accents in either form', () => {
  expect([0.5, 2 ** 32, 1e21].map(seedFrom)).toEqual(['0.5', '4294967296', '1e+21'].map(seedFrom));
  expect(new Set([0.5, 0.25, 2 ** 32, 0].map(seedFrom)).size).toBe(4);
  expect(seedFrom('e\u0301')).toBe(seedFrom('\u00e9'));
  expect(() => seedFrom(NaN)).toThrow('NaN gives no seed');
});
