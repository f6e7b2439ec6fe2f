import { createSampler, voronoi } from 'noisetile';
import { describe, expect, test } from 'vitest';
import { resolve } from '../../src/graph/resolve.js';
import { sampledLattice } from '../../src/nodes/noise/lattice-reference.js';
import { pointOf } from '../../src/nodes/voronoi/points.js';
import { seeded } from '../support/random.js';

const LENGTHS = {
  euclidean: (x, y, z) => Math.hypot(x, y, z),
  manhattan: (x, y, z) => Math.abs(x) + Math.abs(y) + Math.abs(z),
  chebyshev: (x, y, z) => Math.max(Math.abs(x), Math.abs(y), Math.abs(z)),
  triangular: (x, y, z) =>
    Math.max(
      Math.abs(z),
      ...[90, 210, 330].map((a) => x * Math.cos((a * Math.PI) / 180) + y * Math.sin((a * Math.PI) / 180)),
    ),
};

/** Every point within `radius` cells of the sample's, nearest first. It shares only the points with the library. */
function bruteForce(options, p, radius) {
  const lattice = sampledLattice(resolve(voronoi(options)).root.options, { scale: 1, seed: 0, phase: 0 });
  const u = lattice.frequency.map((cells, axis) => p[axis] * cells);
  const side = 2 * radius + 1;
  return Array.from({ length: side ** u.length }, (_, i) => {
    const cell = u.map((x, axis) => Math.floor(x) - radius + (Math.floor(i / side ** axis) % side));
    const point = pointOf(lattice, options.jitter ?? 1, u, cell);
    return { ...point, distance: LENGTHS[options.metric ?? 'euclidean'](point.x, point.y, point.z) };
  }).sort((a, b) => a.distance - b.distance);
}

function edgeOf([first, ...others]) {
  const bisector = (other) =>
    (other.distance ** 2 - first.distance ** 2) /
    (2 * Math.hypot(other.x - first.x, other.y - first.y, other.z - first.z));
  return Math.min(...others.map(bisector));
}

const points = (count: number) => {
  const random = seeded(count);
  return Array.from(
    { length: count },
    () => [0, 1, 2].map(() => random.between(-1, 1)) as [number, number, number],
  );
};

describe.each([
  [1, 500],
  [2, 2000],
  [3, 150],
])('in %iD', (dimensions, count) => {
  test.each(Object.keys(LENGTHS))('%s distances equal a wide search at full jitter', (metric) => {
    const options = { dimensions, metric, frequency: 61, phase: dimensions === 2 ? 0.1 : 0 };
    const outputs = ['f1', 'f2', 'f2-f1', ...(metric === 'euclidean' ? ['edge'] : [])];
    const samplers = outputs.map((output) => createSampler(voronoi({ ...options, output })));
    const smooth = createSampler(voronoi({ ...options, smooth: 0.5 }));
    let worst = 0;
    let worstSmooth = 0;
    for (const p of points(count)) {
      const all = bruteForce(options, p, 4);
      const expected = [all[0].distance, all[1].distance, all[1].distance - all[0].distance, edgeOf(all)];
      samplers.forEach((sampler, i) => (worst = Math.max(worst, Math.abs(sampler(...p) - expected[i]))));
      const melted =
        -0.1 * Math.log(all.reduce((total, { distance }) => total + Math.exp(-distance / 0.1), 0));
      worstSmooth = Math.max(worstSmooth, Math.abs(smooth(...p) - melted));
    }
    expect(worst).toBeLessThan(1e-9);
    expect(worstSmooth).toBeLessThan(1e-5);
  });
});

test('it is right where a 3 × 3 search is wrong', () => {
  const options = { frequency: 97 };
  const sampler = createSampler(voronoi({ ...options, output: 'edge' }));
  const hard = points(30_000).filter(
    (p) => Math.abs(edgeOf(bruteForce(options, p, 1)) - sampler(...p)) > 1e-6,
  );
  expect(hard.length).toBeGreaterThan(2);
  for (const p of hard) expect(sampler(...p)).toBeCloseTo(edgeOf(bruteForce(options, p, 5)), 9);
});

test('with no jitter the points are the centres of the cells', () => {
  const at = (output) => createSampler(voronoi({ jitter: 0, output }))(0.1, 0.2);
  expect(at('f1')).toBeCloseTo(Math.hypot(0.1, 0.3));
  expect(at('edge')).toBeCloseTo(0.2);
  expect(at('position')).toEqual([0.125, 0.125]);
  expect(at('offset')).toEqual([expect.closeTo(0.025), expect.closeTo(-0.075)]);
});

test('each cell has one random number, one position, and an offset that leads there', () => {
  const [cell, position, offset, f1] = ['cell', 'position', 'offset', 'f1'].map((output) =>
    createSampler(voronoi({ output })),
  );
  const byPosition = new Map();
  for (const [x, y] of points(2000)) {
    const [dx, dy] = offset(x, y);
    expect(f1(x + dx, y + dy)).toBeCloseTo(0, 9);
    const key = position(x, y)
      .map((each) => each.toFixed(6))
      .join();
    expect(byPosition.get(key) ?? cell(x, y)).toBe(cell(x, y));
    byPosition.set(key, cell(x, y));
  }
  expect(new Set(byPosition.values()).size).toBe(16);
});
