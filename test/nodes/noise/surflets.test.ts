import { bakeCpu, createSampler, simplex, surflet } from 'noisetile';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../support/random.js';

// With the point of a cell at which the true maximum lies.
describe.each([
  ['surflet', 2, surflet, [0.5, 0, 0]],
  ['surflet', 3, surflet, [0, 0, 0.5]],
  ['simplex', 2, simplex, [0.5, 0, 0]],
  ['simplex', 3, simplex, [0.25, 0.25, 0.25]],
] as const)('%s in %iD', (_, dimensions, noise, [x, y, z]) => {
  const sample = createSampler(noise({ dimensions, frequency: 1, tiling: false }));

  test('comes within 1% of ±1, and never passes it', () => {
    const values = Array.from({ length: 50_000 }, (_, i) => sample(i + x, y, z)).sort((a, b) => a - b);
    for (const extreme of [-values[0], values.at(-1)!]) {
      expect(extreme).toBeGreaterThan(0.99);
      expect(extreme).toBeLessThanOrEqual(1 + 1e-12);
    }
  });

  test('uses its range well', async () => {
    const { data } = await bakeCpu(noise({ dimensions, frequency: 64 }), { size: 101, slice: 0.3 });
    expect(Math.sqrt(data.reduce((total, value) => total + value * value, 0) / data.length)).toBeGreaterThan(
      0.28,
    );
  });

  test('has no jump in its gradient, where a surflet would be cut off', () => {
    const step = 1e-3;
    const start = [0, 1, 2].map(seeded(dimensions).next);
    const along = (i) =>
      sample.gradient(start[0] + 0.8 * i * step, start[1] - 0.5 * i * step, start[2] + 0.3 * i * step);
    const change = (i) => Math.hypot(...along(i).map((slope, axis) => slope - along(i + 1)[axis]));
    expect(Math.max(...Array.from({ length: 5000 }, (_, i) => change(i))) / step).toBeLessThan(40);
  });

  test('turns with the phase, and is back after one turn', () => {
    const at = (phase) => createSampler(noise({ dimensions, phase }))(0.3, 0.4, 0.1);
    expect(at(1)).toBe(at(0));
    expect(Math.abs(at(0.25) - at(0))).toBeGreaterThan(0.01);
    expect(at(0.9999)).toBeCloseTo(at(0), 2);
  });
});
