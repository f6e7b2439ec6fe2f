import {
  constant,
  createSampler,
  describe,
  fbm,
  perlin,
  ridged,
  transform,
  turbulence,
  value,
  variant,
} from 'noisetile';
import { expect, test } from 'vitest';
import { salt } from '../../src/hash/salt.js';

const P = [0.137, -0.492] as const;
const at = (field) => createSampler(field)(...P);

/** Octave `o` of Perlin noise with seed 7, written as a noise of its own. */
const octave = (o, lacunarity = 2, options = {}) =>
  perlin({ frequency: 4 * lacunarity ** o, seed: (7 + salt(0, o)) | 0, ...options });
const source = perlin({ seed: 7 });
const [n0, n1, n2] = [0, 1, 2].map((o) => at(octave(o)));

test('fbm is the weighted mean of its octaves, and one octave is the source', () => {
  expect(at(fbm(source, { octaves: 1 }))).toBeCloseTo(at(source), 12);
  expect(at(fbm(source, { octaves: 3 }))).toBeCloseTo((n0 + n1 / 2 + n2 / 4) / 1.75, 12);
  expect(at(fbm(source, { octaves: 2, lacunarity: 3, persistence: 0.2 }))).toBeCloseTo(
    (n0 + 0.2 * at(octave(1, 3))) / 1.2,
    12,
  );
  expect(at(fbm(constant(0.3), { octaves: 16, persistence: 0.9 }))).toBeCloseTo(0.3, 12);
});

test('turbulence and ridged shape each octave, not the sum', () => {
  expect(at(turbulence(source, { octaves: 2 }))).toBeCloseTo((Math.abs(n0) + Math.abs(n1) / 2) / 1.5, 12);
  const ridge = (n) => (1 - Math.abs(n)) ** 3;
  expect(at(ridged(source, { octaves: 2, sharpness: 3 }))).toBeCloseTo((ridge(n0) + ridge(n1) / 2) / 1.5, 12);
});

test('octaveFactor raises each next amplitude', () => {
  const [a1, a2] = [0.5 ** 2, (0.5 ** 2 * 0.5) ** 2];
  expect(at(fbm(source, { octaves: 3, octaveFactor: 2 }))).toBeCloseTo(
    (n0 + a1 * n1 + a2 * n2) / (1 + a1 + a2),
    12,
  );
});

test('multiplied octaves fade towards 1 as their amplitude falls', () => {
  expect(at(fbm(source, { octaves: 3, combine: 'multiply' }))).toBeCloseTo(
    n0 * (0.5 + 0.5 * n1) * (0.75 + 0.25 * n2),
    12,
  );
});

test('shift moves each octave in a direction that turns, and phaseShift advances its phase', () => {
  const moved = [
    at(transform(octave(0), { translate: [0.3, 0] })),
    at(transform(octave(1), { translate: [0, 0.15] })),
  ];
  expect(at(fbm(source, { octaves: 2, shift: 0.3, axialShift: 90 }))).toBeCloseTo(
    (moved[0] + moved[1] / 2) / 1.5,
    12,
  );
  expect(at(fbm(source, { octaves: 2, phaseShift: 0.2 }))).toBeCloseTo(
    (n0 + at(octave(1, 2, { phase: 0.2 })) / 2) / 1.5,
    12,
  );
});

test.each([
  [
    'right',
    [
      [0, 1],
      [-1, 0],
    ],
  ],
  [
    'diagonal',
    [
      [1, 1],
      [-1, 1],
    ],
  ],
])('rotation "%s" turns the next octave and still tiles', (rotation, matrix) => {
  const field = fbm(source, { octaves: 2, rotation });
  expect(at(field)).toBeCloseTo((n0 + at(transform(octave(1), { matrix })) / 2) / 1.5, 12);
  expect(describe(field).tiles).toEqual([true, true]);
});

test('slope damps each octave by the running sum of the gradients, per cell', () => {
  const [d0, d1] = [0, 1].map((o) =>
    createSampler(octave(o))
      .gradient(...P)
      .map((each) => each / (4 * 2 ** o)),
  );
  const damped =
    n0 / (1 + 3 * Math.hypot(...d0) ** 2) + n1 / 2 / (1 + 3 * Math.hypot(d0[0] + d1[0], d0[1] + d1[1]) ** 2);
  expect(at(fbm(source, { octaves: 2, slope: 3 }))).toBeCloseTo(damped / 1.5, 12);
});

test('nested fractals give each pair of octaves a lattice of its own', () => {
  const inner = fbm(value(), { octaves: 2, lacunarity: 1, persistence: 1 });
  const outer = fbm(inner, { octaves: 2, lacunarity: 1, persistence: 1 });
  const seeds = [0, salt(0, 1), salt(1, 1), (salt(0, 1) + salt(1, 1)) | 0];
  expect(new Set(seeds).size).toBe(4);
  expect(at(outer)).toBeCloseTo(seeds.reduce((total, seed) => total + at(value({ seed })), 0) / 4, 12);
});

test('variant adds to every seed and phase, and a whole turn changes nothing', () => {
  const field = (seed, phase) => fbm(perlin({ seed, phase }));
  expect(at(variant(field(2, 0.125), { seed: 5, phase: 0.25 }))).toBeCloseTo(at(field(7, 0.375)), 12);
  expect(at(variant(field(2, 0), { phase: 1 }))).toBe(at(field(2, 0)));
  expect(at(variant(field(2, 0), { phase: 0.5 }))).toBeCloseTo(-at(field(2, 0)), 12);
});
