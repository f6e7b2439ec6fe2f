import { encodeF32, encodeR16 } from 'noisetile/formats';
import { expect, test } from 'vitest';
import { flipped, lopsided } from './images.js';

test('.r16 is little-endian, top row first, over the declared range', () => {
  const file = encodeR16({ width: 2, height: 2, data: [-1, 1, 0, -0.5], ranges: [[-1, 1]] });
  expect([...file]).toEqual([0x00, 0x80, 0x00, 0x40, 0x00, 0x00, 0xff, 0xff]);
});

test('.r16 refuses several channels, which no reader could tell', () => {
  expect(() => encodeR16(lopsided(2, 2, 3))).toThrow('a 16-bit raw file holds one channel, not 3');
});

test('.f32 keeps every value, slice after slice, each upright', () => {
  const image = lopsided(5, 4, 2, { depth: 3, ranges: [[-9, 9]] });
  const file = Buffer.from(encodeF32(image));
  const read = Array.from({ length: file.length / 4 }, (_, at) => file.readFloatLE(4 * at));
  expect(flipped(read, 10, 4)).toEqual([...image.data]);
});
