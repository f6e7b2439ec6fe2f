import {
  bakeCpu,
  bricks,
  checker,
  checkParity,
  createSampler,
  dots,
  fbm,
  multiply,
  pack,
  parityTolerance,
  perlin,
  remap,
  smoothstep,
  terrace,
  voronoi,
  white,
} from 'noisetile';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as cpuBaker from '../../src/bake/cpu/bake-cpu.js';

const options = { size: 32 };
const changed = (image, index, value) => ({ ...image, data: image.data.with(index, value) });
const mapped = (image, change) => ({ ...image, data: image.data.map(change) });
const flat = (size, value, channels = 1) => ({
  width: size,
  height: size,
  channels,
  data: new Float32Array(size * size * channels).fill(value),
});
const passes = async (...args) => (await checkParity(...args)).ok;

test('one texel that is off by 1e-5 fails, and is named', async () => {
  const image = await bakeCpu(perlin(), options);
  expect(await checkParity(perlin(), image)).toMatchObject({
    ok: true,
    beyond: 0,
    tolerance: parityTolerance(perlin()),
  });
  const report = await checkParity(perlin(), changed(image, 70, image.data[70] + 1e-5));
  expect(report).toMatchObject({
    ok: false,
    beyond: 1,
    fault: { x: 6, y: 2, b: expect.closeTo(image.data[70], 6) },
  });
  expect((await checkParity(perlin(), changed(image, 0, NaN))).ok).toBe(false);
});

test('the other side of a step passes only within rounding of that step', async () => {
  const level = createSampler(perlin())(0.5 / 32, 0.5 / 32);
  const flipped = async (edge) => {
    const field = smoothstep(perlin(), edge, edge);
    const image = await bakeCpu(field, options);
    return checkParity(field, changed(image, 0, 1 - image.data[0]));
  };
  expect(await flipped(level + 1e-7)).toMatchObject({ ok: true, beyond: 1, maxError: 1 });
  expect((await flipped(level + 1e-5)).ok).toBe(false);
});

test('a size that is undefined is the image’s own', async () => {
  expect((await checkParity(perlin(), await bakeCpu(perlin(), options), { size: undefined })).ok).toBe(true);
});

test('a stepped field with another seed fails', async () => {
  const cells = (seed) => voronoi({ output: 'cell', seed });
  expect((await checkParity(cells(1), await bakeCpu(cells(2), options))).ok).toBe(false);
});

// Every texel of this bake lies on a corner of four squares.
const corners = checker({ frequency: 256, softness: 0 });

test.each([0.37, 0.25, 0.01, 0.99])('a flat %f is not a hard checker', async (value) => {
  expect(await passes(corners, flat(128, value))).toBe(false);
});

test('on a hard edge either side passes, and so does the edge itself, but each value is examined', async () => {
  const sides = mapped(flat(128, 0), (_, index) => (index % 3) / 2);
  expect(await passes(corners, sides)).toBe(true);
  expect((await checkParity(corners, changed(sides, 9001, 0.49))).fault).toMatchObject({ x: 41, y: 70 });
});

test('a point that rounding can move onto a hard edge may have the value of the edge', async () => {
  const field = dots({ frequency: 1, radius: Math.SQRT1_2 / 2 + 2e-8, softness: 0 });
  expect([...(await bakeCpu(field, { size: 2 })).data]).toEqual([1, 1, 1, 1]);
  expect(await passes(field, flat(2, 0.5))).toBe(true);
  expect(await passes(field, flat(2, 0.6))).toBe(false);
});

test.each([
  ['white noise', white({ frequency: 64 })],
  ['brick cells', bricks({ frequency: 64, bond: 1, output: 'cell' })],
  ['a terrace', terrace(remap(perlin({ frequency: 64 }), { to: [0, 1] }), { steps: 2 })],
])('%s with every texel on a step passes no value between the sides', async (_, field) => {
  const image = await bakeCpu(field, options);
  expect(await passes(field, image)).toBe(true);
  expect(
    await passes(
      field,
      mapped(image, (value) => 0.99 * value + 0.003),
    ),
  ).toBe(false);
});

test('a steep slope passes the values along it', async () => {
  const level = createSampler(perlin())(0.5, 0.5);
  const field = smoothstep(perlin(), level - 1e-5, level + 1e-5);
  expect(await passes(field, flat(1, 0.5123))).toBe(true);
  expect(await passes(field, flat(1, 0.9))).toBe(false);
});

test('supersampled steps pass only whole numbers of samples', async () => {
  expect(await passes(corners, flat(1, 0.75), { supersample: 2 })).toBe(true);
  expect(await passes(corners, flat(1, 0.7), { supersample: 2 })).toBe(false);
});

test.each([
  ['a scaled noise', multiply(perlin(), 1e-7)],
  [
    'a product of many noises',
    [...Array(12).keys()].map((seed) => perlin({ seed })).reduce((a, b) => multiply(a, b)),
  ],
])('%s is faint, and neither zeros nor a small relative error pass for it', async (_, field) => {
  const image = await bakeCpu(field, options);
  expect(await passes(field, image)).toBe(true);
  expect(await passes(field, flat(32, 0))).toBe(false);
  expect(
    await passes(
      field,
      mapped(image, (value) => 1.01 * value),
    ),
  ).toBe(false);
});

test('a faint channel is judged on its own scale, beside a strong one', async () => {
  const field = pack(perlin(), multiply(perlin(), 1e-7));
  const image = await bakeCpu(field, options);
  expect(await passes(field, image)).toBe(true);
  expect(
    await passes(
      field,
      mapped(image, (value, index) => (index % 2 ? 0 : value)),
    ),
  ).toBe(false);
});

test('the tolerance follows the scale of the field', () => {
  const clouds = fbm(perlin({ frequency: 4, seed: 7 }), { octaves: 6 });
  expect(parityTolerance(clouds)).toBeLessThan(3e-6);
  for (const scale of [1e-9, 1e9])
    expect(parityTolerance(multiply(clouds, scale)) / scale / parityTolerance(clouds)).toBeCloseTo(1, 0);
});

test.each([32, 1024])('at %i² the reference decides, also if bakeCpu is wrong', async (size) => {
  const field = fbm(perlin(), { octaves: 2 });
  const right = await bakeCpu(field, { size });
  const wrong = () => mapped(right, (value, index) => (index < 10 * size ? value + 0.001 : value));
  const spy = vi.spyOn(cpuBaker, 'bakeCpu').mockImplementation(async () => wrong());
  onTestFinished(() => spy.mockRestore());
  expect(await passes(field, right)).toBe(true);
  expect(await passes(field, wrong())).toBe(false);
  expect(spy).toHaveBeenCalledTimes(2);
});

test.each([{ projection: 'cube' }, { projection: 'equirect' }, { edges: 'shared' }])(
  'an image says itself that it was baked with %j',
  async (layout) => {
    const field = perlin({ dimensions: 3 });
    expect(await passes(field, await bakeCpu(field, { size: 8, ...layout }))).toBe(true);
  },
);
