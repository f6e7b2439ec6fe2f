import { read } from 'ktx-parse';
import { decodePng, encodeKtx2, encodePng, encodeR16 } from 'noisetile/formats';
import { expect, test } from 'vitest';

const image = { width: 1, height: 1, data: [0.8], ranges: [[0.7, 0.9]] };

test('range sets what the integers of data stand for, in every format', () => {
  const options = { range: [0, 1] };
  expect(decodePng(encodePng(image, options)).data[0]).toBeCloseTo(204 / 255, 6);
  expect([...read(encodeKtx2(image, options)).levels[0].levelData]).toEqual([204]);
  expect([...new Uint16Array(encodeR16(image, options).buffer)]).toEqual([0.8 * 65535]);
});

test.each(['color', 'normal'])('%s keeps its fixed scale', (content) => {
  expect(encodePng({ ...image, content }, { range: [0, 5] })).toEqual(encodePng({ ...image, content }));
});

test.each([[[1, 0]], [[1, 1]], [[0]], [[0, NaN]], [1]])('refuses the range %j', (range) => {
  expect(() => encodePng(image, { range })).toThrow(/^range: .* is no range/);
});
