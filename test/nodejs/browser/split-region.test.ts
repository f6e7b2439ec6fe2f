import { expect, test } from 'vitest';
import { splitRegion } from '../../../src/nodejs/browser/split-region.js';

const rowsOf = ({ y, z, height, depth }) =>
  Array.from({ length: height * depth }, (_, row) => [y + (row % height), z + Math.floor(row / height)]);

test.each([1, 10, 25, 70, 150, 1000])('parts of %d texels hold every row once, in order', (texels) => {
  const region = { x: 1, y: 2, z: 3, width: 10, height: 7, depth: 5 };
  const parts = splitRegion(region, texels);
  expect(parts.flatMap(rowsOf)).toEqual(rowsOf(region));
  for (const part of parts)
    expect(part.width * part.height * part.depth).toBeLessThanOrEqual(Math.max(texels, 10));
});
