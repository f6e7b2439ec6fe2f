import { constant, createSampler, curl, describe, fbm, perlin, simplex, smoothstep, value } from 'noisetile';
import { presets } from 'noisetile/presets';
import { expect, test } from 'vitest';
import { seeded } from '../support/random.js';
import { randomField } from './kernels/fields.js';

test.each(Array.from({ length: 30 }, (_, seed) => seed))(
  'seed %i: many points give the bits of one at a time, with WebAssembly and without',
  (seed) => {
    const random = seeded(seed);
    const field = randomField(random, random.pick([1, 2, 2, 3, 4]), random.integer(0, 1));
    expectSameAsSingle(field, random, random.pick([1, 127, 300]));
  },
);

test.each([2, 3])(
  'a Float32Array gets %iD fractals to within 6e-7, with the same bits without WebAssembly',
  (dimensions) => {
    const { between } = seeded(dimensions);
    const points = Array.from({ length: 3000 * dimensions }, () => between(-900, 900));
    for (const noise of [value, perlin, simplex]) {
      const field = fbm(noise({ dimensions, frequency: 6 }), { octaves: 6 });
      const { many } = createSampler(field);
      const [quick, exact] = [many(points, new Float32Array(3000)), many(points)];
      expect(Math.max(...exact.map((x, i) => Math.abs(x - quick[i])))).toBeLessThan(6e-7);
      expect(createSampler(field, { wasm: false }).many(points, new Float32Array(3000))).toEqual(quick);
    }
  },
);

test('a Float32Array gets float64 results where the field magnifies rounding', () => {
  const { many } = createSampler(smoothstep(fbm(perlin()), 0, 0.01));
  const { between } = seeded(1);
  const points = Array.from({ length: 2000 }, () => between(0, 1));
  expect(many(points, new Float32Array(1000))).toEqual(Float32Array.from(many(points)));
});

test('channels are interleaved', () => {
  expectSameAsSingle(curl(perlin()), seeded(1), 130);
  expectSameAsSingle(presets.marble.maps.color, seeded(2), 130);
  expect(createSampler(constant([1, 2])).many([0, 0, 0], undefined, { stride: 3 })).toEqual(
    Float64Array.of(1, 2),
  );
});

test('stride skips the numbers that the field does not use, and leaves missing ones at 0', () => {
  const flat = createSampler(fbm(perlin()));
  const out = new Float64Array(2);
  expect(flat.many(Float64Array.of(0.1, 0.2, NaN, 0.3, 0.4, NaN), out, { stride: 3 })).toBe(out);
  expect(out).toEqual(Float64Array.of(flat(0.1, 0.2), flat(0.3, 0.4)));

  const solid = createSampler(perlin({ dimensions: 3 }));
  solid.many([0.1, 0.2, 0.7]);
  expect(solid.many([0.1, 0.2], undefined, { stride: 2 })[0]).toBe(solid(0.1, 0.2));
  expect(solid.many([])).toHaveLength(0);
});

test('a footprint applies to many points as to one', () => {
  const field = curl(fbm(perlin(), { octaves: 6 }));
  const blurred = createSampler(field, { footprint: 0.05 });
  expect([...blurred.many([0.1, 0.2, 0.3, 0.4])]).toEqual([...blurred(0.1, 0.2), ...blurred(0.3, 0.4)]);
  expect(blurred(0.1, 0.2)).toHaveLength(2);
  expect(blurred(0.1, 0.2)).not.toEqual(createSampler(field)(0.1, 0.2));
});

test('a thousand samplers fit, and each keeps its own values', () => {
  const samplers = Array.from({ length: 1000 }, (_, seed) => createSampler(perlin({ seed, dimensions: 3 })));
  for (let round = 0; round < 2; round++)
    expect(samplers.map(({ many }) => many([0.1, 0.2, 0.3])[0])).toEqual(
      samplers.map((each) => each(0.1, 0.2, 0.3)),
    );
});

test.each([
  [[[0, 0, 0]], /^points: 3 numbers are not whole points of 2; set stride/],
  [[[0, 0, NaN, 0]], /^points\[2\]: cannot sample at NaN/],
  [
    [
      [
        [0, 0],
        [1, 1],
      ],
    ],
    /^points\[0\]: .* one flat list/,
  ],
  [[0.5], /^points: 0.5 is not a list/],
  [
    [new Float32Array(6), new Float32Array(2)],
    /^out: it holds 2 numbers, but 3 points of 2 numbers give 3; .* stride/,
  ],
  [[[0, 0], new Uint8Array(1)], /^out: .* Float32Array/],
  [[[0, 0], undefined, { stride: 0 }], /^stride: /],
  [[[0, 0], undefined, { strid: 2 }], /stride/],
])('many(%j) is refused', (given, message) => {
  expect(() => createSampler(perlin()).many(...given)).toThrow(message);
});

function expectSameAsSingle(field, { between }, count) {
  const { dimensions } = describe(field);
  const points = Array.from({ length: count }, () =>
    Array.from({ length: dimensions }, () => between(-9, 9)),
  );
  const sample = createSampler(field);
  const expected = Float64Array.from(points.flatMap((point) => sample(...point)));
  for (const wasm of [true, false])
    expect(createSampler(field, { wasm }).many(points.flat())).toEqual(expected);
}
