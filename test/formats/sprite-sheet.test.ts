import { spriteSheet } from 'noisetile/formats';
import { expect, test } from 'vitest';

const frames = { width: 1, height: 2, depth: 3, data: [1, 2, 3, 4, 5, 6], content: 'color' } as const;

test('frames run in reading order from the top left, each upright', () => {
  const data = Float32Array.of(5, 0, 6, 0, 1, 3, 2, 4);
  expect(spriteSheet(frames)).toMatchObject({ width: 2, height: 4, depth: 1, content: 'color', data });
});

test('takes a number of columns', () => {
  expect(spriteSheet(frames, { columns: 3 }).data).toEqual(Float32Array.of(1, 3, 5, 2, 4, 6));
  expect(() => spriteSheet(frames, { columns: 0 })).toThrow('columns: 0 is no whole number from 1 to 3');
});
