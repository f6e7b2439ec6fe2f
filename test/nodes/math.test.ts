import * as nt from 'noisetile';
import { expect, test } from 'vitest';
import { plainSampler } from '../cpu/kernels/reference.js';

const { constant, createSampler, describe, perlin } = nt;
const at = (field, x = 0.3, y = 0.6) => [createSampler(field)(x, y)].flat();
const close = (values) => values.map((value) => expect.closeTo(value, 5));

test.each([
  ['add', nt.add(1, 2, [0.5, -0.5]), [3.5, 2.5]],
  ['subtract', nt.subtract(1, 2, 4), [-5]],
  ['multiply', nt.multiply([2, 3], -2), [-4, -6]],
  ['min', nt.min(1, [0, 2]), [0, 1]],
  ['smooth min', nt.min(1, 1, { smooth: 0.4 }), [0.9]],
  ['smooth max', nt.max([1, 1], [1, 3], { smooth: 0.4 }), [1.1, 3]],
  ['mix', nt.mix(2, 4, [0, 0.25, 1.5]), [2, 2.5, 5]],
  ['abs', nt.abs(constant(-2)), [2]],
  ['pow keeps the sign', nt.pow(constant([-4, 0, 9]), 0.5), [-2, 0, 3]],
  ['clamp', nt.clamp(constant([-1, 0.5, 2])), [0, 0.5, 1]],
  ['remap', nt.remap(constant([1, 4]), { from: [0, 2], to: [10, 20] }), [15, 30]],
  ['smoothstep', nt.smoothstep(constant([-1, 0.25, 2])), [0, 0.15625, 1]],
  ['reversed smoothstep', nt.smoothstep(constant([0, 0.75]), 1, 0), [1, 0.15625]],
  ['hard smoothstep', nt.smoothstep(constant([0.4, 0.6]), 0.5, 0.5), [0, 1]],
  ['terrace', nt.terrace(constant([-0.1, 0.3]), 4), [-0.25, 0.25]],
  ['soft terrace', nt.terrace(constant([0.25, 0.75]), { steps: 1, softness: 0.5 }), [0, 0.5]],
  ['sine', nt.sine(constant([0, 0.125]), { frequency: 2, phase: 0.25 }), [1, 0]],
  ['color', nt.color('#80ff0080'), [0.21586, 1, 0, 128 / 255]],
  ['short color', nt.color('#F00'), [1, 0, 0]],
  ['pack', nt.pack(1, 2, 3, 4), [1, 2, 3, 4]],
  ['pack with a colour', nt.pack('#fff', { a: 0.5 }), [1, 1, 1, 0.5]],
  ['channel', nt.channel(constant([1, 2, 3]), 'b'), [3]],
  ['luminance', nt.channel(nt.color('#0f0'), 'luminance'), [0.7152]],
])('%s', (_, field, expected) => {
  expect(at(field)).toEqual(close(expected));
});

test('a ramp mixes in linear light, spreads stops as CSS does, and holds its ends', () => {
  const shade = (x, stops) => at(nt.ramp(constant(x), stops, { from: [0, 1] }));
  expect(shade(0.5, ['#000', '#fff'])).toEqual(close([0.5, 0.5, 0.5]));
  expect(shade(0.6, ['#000', [0.2, '#000'], '#f00', '#fff'])).toEqual(close([1, 0, 0]));
  expect(shade(-3, [[0.4, '#0f0'], '#fff'])).toEqual([0, 1, 0]);
  expect(shade(0.25, ['#0000', '#000'])).toEqual(close([0, 0, 0, 0.25]));
});

test('ramp and remap span the source’s declared range', () => {
  const [n] = at(perlin());
  expect(at(nt.remap(perlin()))).toEqual(close([(n + 1) / 2]));
  expect(at(nt.ramp(perlin(), ['#000', '#f00']))).toEqual(close([(n + 1) / 2, 0, 0]));
});

test('a colour keeps 0..1 as its range, and a pack each channel’s own', () => {
  expect(describe(nt.multiply(nt.ramp(perlin(), ['#000', '#fff']), 0.5))).toMatchObject({
    content: 'color',
    range: [0, 1],
  });
  expect(describe(nt.pack(perlin(), nt.abs(perlin())))).toMatchObject({
    content: 'data',
    ranges: [
      [-1, 1],
      [0, 1],
    ],
  });
});

test('a normal leans away from the rise, with green by convention', () => {
  const [gx, gy] = createSampler(perlin()).gradient(0.3, 0.6);
  const length = Math.hypot(0.2 * gx, 0.2 * gy, 1);
  expect(at(nt.normal(perlin(), { strength: 0.2 }))).toEqual(
    close([(-0.2 * gx) / length, (-0.2 * gy) / length, 1 / length]),
  );
  expect(at(nt.normal(perlin(), { strength: 0.2, convention: 'directx' }))[1]).toBeCloseTo(
    (0.2 * gy) / length,
  );
  expect(at(nt.normal(constant(1)))).toEqual(close([0, 0, 1]));
});

test('differences stand in for a gradient that is not analytic', () => {
  const exact = createSampler(perlin()).gradient(0.3, 0.6);
  expect(at(nt.gradient(nt.multiply(perlin(), 2)))).toEqual(exact.map((each) => expect.closeTo(2 * each, 3)));
});

test.each([2, 3])('curl has no divergence in %iD', (dimensions) => {
  const flow = createSampler<number[]>(nt.curl(nt.fbm(perlin({ dimensions }))));
  const p = [0.31, 0.57, 0.83];
  const rates = p
    .slice(0, dimensions)
    .map((x, axis) => (flow(...p.with(axis, x + 1e-6))[axis] - flow(...p.with(axis, x - 1e-6))[axis]) / 2e-6);
  expect(Math.abs(rates[0])).toBeGreaterThan(0.1);
  expect(rates.reduce((a, b) => a + b)).toBeCloseTo(0, 5);
});

test('warp moves by a vector field, or by a scalar one with a different seed on each axis', () => {
  expect(at(nt.warp(perlin(), { by: constant([1, -2]), amount: 0.1 }))).toEqual(
    close(at(perlin(), 0.4, 0.4)),
  );
  const position = nt.voronoi({ output: 'position', frequency: 4096, jitter: 0 });
  const [x, y] = at(nt.warp(position, { by: perlin(), amount: 0.2 }));
  expect(x - 0.3).toBeCloseTo(0.2 * at(perlin())[0], 3);
  expect(Math.abs(x - 0.3 - (y - 0.6))).toBeGreaterThan(0.005);
});

test('the reference leaves the axes alone for which a warp’s field has no channel', () => {
  const source = perlin({ dimensions: 3 });
  const by = nt.fbm(constant([1, -2]), { octaves: 1, combine: 'multiply' });
  const [warped] = plainSampler(nt.warp(source, by))([0.3, 0.6, 0.2]);
  expect(warped).toBeCloseTo(createSampler(source)(0.4, 0.4, 0.2), 12);
});

test('mirror makes any field tile, and keeps the first half', () => {
  const open = perlin({ frequency: 3.3, tiling: false });
  expect(describe(nt.mirror(open)).tiles).toEqual([true, true]);
  expect(at(nt.mirror(open), 0.2, 0.9)).toEqual(close(at(open, 0.2, 0.1)));
});

test('transform scales, then turns from x to y, then moves', () => {
  expect(at(nt.transform(perlin(), { scale: [2, 1], rotate: 90, translate: [0.05, 0] }))).toEqual(
    close(at(perlin(), -0.55, 0.6)),
  );
});
