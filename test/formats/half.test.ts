import { DataUtils } from 'three';
import { expect, test } from 'vitest';
import { toHalf } from '../../src/formats/half.js';

test('every half is kept, and every float between two goes to the nearer, a tie to the even one', () => {
  const wrong = [];
  for (let bits = 0; bits < 0x7bff; bits++) {
    const [low, high] = [bits, bits + 1].map(DataUtils.fromHalfFloat);
    const found = [0, 0.499, 0.5, 0.501].map((share) => toHalf(Math.fround(low + share * (high - low))));
    const expected = [bits, bits, bits + (bits % 2), bits + 1];
    if (`${found}` !== `${expected}` || toHalf(-low) !== (bits | 0x8000)) wrong.push(bits);
  }
  expect(wrong).toEqual([]);
});

test('what a half cannot hold is refused', () => {
  expect(toHalf(65519)).toBe(0x7bff);
  for (const value of [65520, -1e9, Infinity, NaN]) expect(() => toHalf(value)).toThrow('use bits: 32');
});
