import { describe, perlin } from 'noisetile';
import { expect, test } from 'vitest';
import { measureRange, noises } from '../../docs/scripts/ranges.js';
import { perlinCorner } from '../../src/nodes/noise/perlin.js';

test.each(Object.entries(noises()))('%s stays in its range and uses it well', async (_, field) => {
  const { declared, seen } = await measureRange(field);
  expect(seen[0]).toBeGreaterThanOrEqual(declared[0]);
  expect(seen[1]).toBeLessThanOrEqual(declared[1]);
  // The more corners and octaves go into a value, the rarer it is that they all agree.
  const few = describe(field).dimensions <= 2 && field.type !== 'fbm';
  expect((seen[1] - seen[0]) / (declared[1] - declared[0])).toBeGreaterThan(few ? 0.7 : 0.5);
});

test.each([1, 2, 3])('Perlin noise in %iD is scaled by its true maximum', (dimensions) => {
  // At the centre of a cell every corner weighs the same, so the best of all 2¹⁶ gradients gives the maximum.
  const corner = perlinCorner(dimensions, 0);
  const gradient = new Float64Array(4);
  let best = 0;
  for (let h = 0; h < 2 ** 16; h++) {
    corner(h << 16, gradient);
    best = Math.max(
      best,
      gradient.subarray(0, dimensions).reduce((total, each) => total + Math.abs(each) / 2, 0),
    );
  }
  expect(best).toBeLessThanOrEqual(describe(perlin()).range[1]);
  expect(best).toBeGreaterThan(0.9999);
});
