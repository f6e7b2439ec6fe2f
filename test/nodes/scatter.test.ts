import {
  add,
  bakeCpu,
  compose,
  coordinate,
  createSampler,
  describe as describeField,
  fbm,
  multiply,
  normal,
  pack,
  perlin,
  scatter,
  shape,
  smoothstep,
  variant,
  waves,
} from 'noisetile';
import { describe, expect, test } from 'vitest';
import { resolve } from '../../src/graph/resolve.js';
import { copyPlacer } from '../../src/nodes/scatter/placement.js';
import { seeded } from '../support/random.js';

const dome = shape('circle', { output: 'height' });
const points = (count) => {
  const random = seeded(1);
  return Array.from({ length: count }, () => [random.between(-1, 1), random.between(-1, 1)] as const);
};
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

/** Every copy whose square holds a point, from a search that is far wider than any copy. */
function copiesAt(field, x, y) {
  const options = resolve(field).root.options as Parameters<typeof copyPlacer>[0];
  const place = copyPlacer(options, { scale: 1, seed: 0, phase: 0 });
  const [columns, rows] = [options.frequency, options.frequency].flat();
  const around = Array.from({ length: 11 }, (_, i) => i - 5);
  const indices = [...Array(options.count).keys()];
  return around
    .flatMap((i) => around.map((j) => [Math.floor(x * columns) + i, Math.floor(y * rows) + j]))
    .flatMap(([column, row]) => indices.map((index) => place(column, row, index)))
    .filter((copy) => Math.hypot(x - copy.x, y - copy.y) * Math.max(columns, rows) < 3)
    .map((copy) => {
      const [a, b, c, d] = copy.toLocal;
      return {
        ...copy,
        u: 0.5 + a * (x - copy.x) + b * (y - copy.y),
        v: 0.5 + c * (x - copy.x) + d * (y - copy.y),
      };
    })
    .filter(({ u, v }) => u > 0 && u < 1 && v > 0 && v < 1);
}

describe.each([
  { size: 1, angleJitter: 180 },
  { size: 1.41, angle: 45 },
  { size: 4, angleJitter: 180, sizeJitter: 0.3, frequency: 2 },
  { size: [3.5, 0.4], angleJitter: 180, frequency: [3, 7], count: 2 },
  { size: 0.6, count: 3 },
  { size: 0.7, jitter: 0, angle: 45 },
])('with %j', (placement) => {
  test('no copy is clipped, even at the corners of its square', () => {
    const field = scatter(1, { ...placement, overlap: 'sum' });
    const count = createSampler(field);
    for (const [x, y] of points(200)) expect(count(x, y)).toBe(copiesAt(field, x, y).length);
  });

  test('all outputs come from the highest copy', () => {
    const options = { ...placement, heightJitter: 0.8, valueJitter: 0.3 };
    const height = scatter(dome, options);
    const outputs = ['random', 'local'].map((output) =>
      scatter(dome, { ...options, output: output as never }),
    );
    const painted = scatter(coordinate('x'), { ...options, height: dome });
    const samplers = [height, ...outputs, painted].map((field) => createSampler(field));
    const domeAt = createSampler(dome);
    for (const [x, y] of points(50)) {
      const [top, next] = copiesAt(height, x, y)
        .map((copy) => ({ ...copy, height: domeAt(copy.u, copy.v) * copy.heightScale }))
        .sort((a, b) => b.height - a.height);
      if (next?.height > 0.998 * top?.height) continue;
      const expected = top?.height
        ? [top.height, top.random, top.u, top.v, top.u * top.valueScale]
        : [0, 0, 0, 0, 0];
      expect(samplers.flatMap((sampler) => sampler(x, y))).toEqual(
        expected.map((each) => expect.closeTo(each, 9)),
      );
    }
  });
});

test('without jitter the copies are a grid of the source, and round in cells that are not square', () => {
  const grid = createSampler(scatter(dome, { frequency: [2, 4], jitter: 0 }));
  expect(grid(0.25, 0.125)).toBeCloseTo(1, 9);
  expect(grid(0.25 + 0.0625, 0.125)).toBeCloseTo(0.75, 9);
  expect(grid(0.25, 0.125 + 0.0625)).toBeCloseTo(0.75, 9);
});

test('copies turn counter-clockwise', () => {
  const local = createSampler(scatter(1, { frequency: 1, jitter: 0, angle: 90, output: 'local' }));
  expect(local(0.5, 0.9)).toEqual([expect.closeTo(0.9, 9), expect.closeTo(0.5, 9)]);
});

test('a 3D source gets the random number of its copy as z', () => {
  const z = createSampler(scatter(coordinate('z'), { height: dome }));
  const random = createSampler(scatter(dome, { output: 'random' }));
  for (const point of points(50)) expect(z(...point)).toBe(random(...point));
});

test('flat copies lie in random order, and not like roof tiles', async () => {
  const { data } = await bakeCpu(scatter(1, { frequency: 40, size: 2, output: 'local' }), { size: 60 });
  expect(mean(data.filter((_, i) => i % 2))).toBeCloseTo(0.5, 1);
});

test('density keeps its share of the copies, and a mask never cuts one', async () => {
  const squares = scatter(1, { frequency: 64, jitter: 0, density: 0.3 });
  expect(mean((await bakeCpu(squares, { size: 64 })).data)).toBeCloseTo(0.3, 1);

  const density = smoothstep(waves({ frequency: 3 }), 0.5, 0.5);
  const masked = scatter(1, { density, overlap: 'sum' });
  const [count, densityAt] = [createSampler(masked), createSampler(density)];
  for (const [x, y] of points(50))
    expect(count(x, y)).toBe(copiesAt(masked, x, y).filter((copy) => densityAt(copy.x, copy.y)).length);
});

test('a sum counts negative values, and max takes each channel by itself', () => {
  const grid = { frequency: 1, jitter: 0, count: 3 };
  expect(createSampler(scatter(-2, { ...grid, overlap: 'sum' }))(0.5, 0.5)).toBe(-6);
  const both = pack(coordinate('z'), add(multiply(coordinate('z'), -1), 1));
  const [highest, lowestInverted] = createSampler<number[]>(scatter(both, { ...grid, overlap: 'max' }))(
    0.5,
    0.5,
  );
  expect(highest + lowestInverted).toBeGreaterThan(1);
});

test('alpha says where a copy is', () => {
  const sprites = createSampler(scatter(pack('#f00', { a: shape('circle') }), { frequency: 1, jitter: 0 }));
  expect([sprites(0.5, 0.5), sprites(0.05, 0.05)]).toEqual([
    [1, 0, 0, 1],
    [0, 0, 0, 0],
  ]);
});

test('it tiles whatever its source does, under a fractal too, and stops when it is made endless', () => {
  const field = fbm(scatter(perlin({ frequency: 2.5, tiling: false }), { frequency: 3 }), { octaves: 2 });
  expect(describeField(field).tiles).toEqual([true, true]);
  const repeats = (sampler) =>
    points(20).every(([x, y]) => Math.abs(sampler(x, y) - sampler(x + 1, y)) < 1e-9);
  expect(repeats(createSampler(field))).toBe(true);
  expect(repeats(createSampler(variant(field, { tiling: false })))).toBe(false);
  expect(describeField(scatter(dome, { density: coordinate('y') })).tiles).toEqual([true, false]);
});

test('the maps of one pile share one search in a shader', () => {
  const maps = pack(scatter(dome), scatter(dome, { output: 'random' }), scatter(perlin(), { height: dome }));
  expect(compose(maps).glsl.match(/while \(nt_nextCopy/g)).toHaveLength(1);
});

test.each([
  [() => scatter(normal(perlin())), 'source: normals cannot be scattered'],
  [() => scatter(perlin({ dimensions: 4 })), 'source: this field is 4D'],
  [() => scatter(dome, { density: perlin({ dimensions: 3 }) }), 'density: this field is 3D'],
  [() => scatter(dome, { frequency: 4.5 }), 'frequency: 4.5 cannot tile; use 4 or 5'],
])('refuses what cannot work: %#', (build, message) => expect(build).toThrow(message));
