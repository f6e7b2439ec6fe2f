import {
  add,
  bakeCpu,
  describe,
  fbm,
  pack,
  parseField,
  perlin,
  transform,
  value,
  variant,
  voronoi,
  warp,
} from 'noisetile';
import { expect, test } from 'vitest';

test('a builder returns frozen plain data, and leaves its arguments alone', () => {
  const frequency = [4, 2];
  const field = fbm(perlin({ frequency, seed: 7, hash: undefined }), { octaves: 6 });
  expect(field).toStrictEqual({
    type: 'fbm',
    octaves: 6,
    source: { type: 'perlin', frequency: [4, 2], seed: 7 },
  });
  expect([field, field.source, field.source.frequency].every(Object.isFrozen)).toBe(true);
  expect(Object.isFrozen(frequency)).toBe(false);
  expect(parseField(JSON.parse(JSON.stringify(field)))).toStrictEqual(field);
});

test('describe gives dimensions, channels, range and period', () => {
  expect(
    describe(fbm(perlin({ frequency: [8, 4, 2], period: [4, 4, 6], tiling: [true, false, true] }))),
  ).toMatchObject({
    dimensions: 3,
    channels: 1,
    range: [-1, 1],
    period: [0.5, null, 3],
    tiles: [true, false, false],
    seams: [null, { path: 'source.tiling', intended: true }, { path: 'source.period', intended: false }],
    cells: 64,
  });
  expect(describe(voronoi()).range).toEqual([0, Math.SQRT2]);
});

const twice = perlin({ frequency: 8, period: 4 });
const thrice = perlin({ frequency: 9, period: 3 });

test.each([
  ['a sum repeats when both terms do', add(twice, thrice), [1, 1]],
  ['a sum of long periods', add(perlin({ period: 6 }), perlin({ period: 8 })), [6, 6]],
  ['a large prime', add(perlin({ frequency: 65521, period: 1 }), twice), [1, 1]],
  ['a 1D term is constant along y', add(perlin({ frequency: [3] }), twice), [1, 0.5]],
  ['scale divides the period', transform(twice, { scale: [0.5, -3] }), [1, 0.5 / 3]],
  ['a right angle swaps the axes', transform(perlin({ period: [2, 4] }), { rotate: 90 }), [1, 0.5]],
  ['45° with √2 keeps the tile', transform(perlin(), { rotate: 45, scale: Math.SQRT2 }), [1, 1]],
  ['45° alone repeats after √2', transform(perlin(), { rotate: 45 }), [Math.SQRT2, Math.SQRT2]],
  ['30° never repeats', transform(perlin(), { rotate: 30 }), [null, null]],
  ['turned octaves tie x to y', fbm(perlin({ period: [2, 4] }), { rotation: 'right' }), [1, 1]],
])('%s', (_, field, period) => {
  expect(describe(field).period).toEqual(period.map((each) => each && expect.closeTo(each, 12)));
});

test('a bake that cannot tile is refused with the path, the axis and the mend', async () => {
  const turned = fbm(transform(perlin(), { rotate: 30 }));
  await expect(bakeCpu(turned, { size: 2 })).rejects.toThrow(
    /^source.rotate: 30 cannot tile; use a multiple of 90.*along x/,
  );
  await expect(bakeCpu(perlin({ period: [4, 3] }), { size: 2 })).rejects.toThrow(
    /^period: 3 does not divide the frequency, 4.*along y/,
  );
  await expect(bakeCpu(turned, { size: 2, tiling: false })).resolves.toMatchObject({ width: 2 });
  await expect(
    bakeCpu(transform(perlin({ tiling: false }), { rotate: 30 }), { size: 2 }),
  ).resolves.toMatchObject({ width: 2 });
});

test.each([
  ['scalar', perlin({ seed: 1 }), 2],
  ['vector', pack(perlin({ seed: 1 }), perlin({ seed: 2 })), 2.1],
])('two warps by one %s field pay for it once, unless their seeds differ', (_, by, displacement) => {
  const [first, second] = [warp(perlin(), by), warp(value(), by, { amount: 0.2 })];
  const apart = describe(first).cost + describe(second).cost + 0.1;
  expect(describe(first).cost).toBeCloseTo(1 + displacement + 0.1);
  expect(describe(add(first, second)).cost).toBeCloseTo(apart - displacement);
  expect(describe(add(first, variant(second, { seed: 1 }))).cost).toBeCloseTo(apart);
});
