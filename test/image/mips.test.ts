import { createMips } from 'noisetile';
import { expect, test } from 'vitest';
import { largestGap, lopsided } from '../formats/images.js';

const sizes = (chain) => chain.map(({ width, height, depth }) => `${width}x${height}x${depth}`);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const spike = { width: 8, height: 1, data: [8, 0, 0, 0, 0, 0, 0, 0] };

test('sizes halve and round down to one texel, on all axes or within layers', () => {
  const image = lopsided(5, 2, 1, { depth: 9 });
  expect(sizes(createMips(image))).toEqual(['5x2x9', '2x1x4', '1x1x2', '1x1x1']);
  expect(sizes(createMips(image, { layers: true }))).toEqual(['5x2x9', '2x1x9', '1x1x9']);
  expect(sizes(createMips(lopsided(1, 1)))).toEqual(['1x1x1']);
});

test('the filter wraps at the border, unless told not to', () => {
  expect([...createMips(spike)[1].data]).toEqual([3, 0, 0, 1]);
  expect([...createMips(spike, { wrap: false })[1].data]).toEqual([4, 0, 0, 0]);
  expect([...createMips(spike, { wrap: [false, true] })[1].data]).toEqual([4, 0, 0, 0]);
});

test.each(['width', 'height', 'depth'])('the border is like any other place along the %s', (axis) => {
  const level = (data) => createMips({ width: 1, height: 1, [axis]: 8, data })[1].data;
  const values = [3, 1, 4, 1, 5, 9, 2, 6];
  const [first, ...rest] = level(values);
  expect([...level([...values.slice(2), 3, 1])]).toEqual([...rest, first]);
});

test.each([true, false])('every level keeps each mean at any size, with wrap %s', (wrap) => {
  for (let width = 1; width <= 13; width++) {
    const chain = createMips(lopsided(width, 7, 2, { depth: 3 }), { wrap });
    const means = chain.map(({ data }) =>
      [0, 1].map((channel) => mean(data.filter((_, at) => at % 2 === channel))),
    );
    for (const level of means) expect(largestGap(level, means[0])).toBeLessThan(2e-7);
  }
});

test('layers do not mix', () => {
  const [, level] = createMips({ width: 2, height: 1, depth: 2, data: [0, 2, 10, 20] }, { layers: true });
  expect([...level.data]).toEqual([1, 15]);
});

test('normals come out at unit length, and flat where they cancel', () => {
  const average = (...data) => createMips({ width: 2, height: 1, data, content: 'normal' })[1].data;
  expect(largestGap(average(1, 0, 0, 0, 0, 1), [Math.SQRT1_2, 0, Math.SQRT1_2])).toBeLessThan(1e-7);
  expect([...average(1, 0, 0, 0.25, -1, 0, 0, 0.75)]).toEqual([0, 0, 1, 0.5]);
});
