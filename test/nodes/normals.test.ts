import {
  bakeCpu,
  compare,
  createSampler,
  describe,
  fbm,
  gradient,
  image,
  mirror,
  mix,
  normal,
  perlin,
  repeat,
  transform,
  variant,
} from 'noisetile';
import { expect, test } from 'vitest';
import { seeded } from '../support/random.js';
import { falseClaims } from './claims.js';

const height = fbm(perlin());
const SIZE = { size: [12, 10], tiling: false };
const difference = async (a, b) => compare(await bakeCpu(a, SIZE), await bakeCpu(b, SIZE)).maxError;
const closeTo = (values: number[], digits: number) => values.map((value) => expect.closeTo(value, digits));

const RIGID = [
  { rotate: 90 },
  { rotate: -30, translate: [0.2, 0.1] },
  { scale: [-1, 1] },
  { scale: [1, -1], rotate: 20 },
  { scale: -1 },
  {
    matrix: [
      [0, 1],
      [1, 0],
    ],
  },
];

test('a right angle turns a normal with the picture', () => {
  const turned = createSampler(transform(normal(height), { rotate: 90 }));
  expect(turned(0.3, 0.2)).toEqual(closeTo([0.145, -0.042, 0.988], 3));
});

test.each(['opengl', 'directx'])(
  '%s normals under a rotation or a flip are those of the moved height',
  async (convention) => {
    for (const move of RIGID) {
      const expected = normal(transform(height, move), { convention });
      expect(await difference(transform(normal(height, { convention }), move), expected)).toBeLessThan(1e-6);
    }
  },
);

test.each([
  [1, { scale: -1 }],
  [3, { rotate: 90 }],
])('so are those of a %iD height', async (dimensions, move) => {
  const source = perlin({ dimensions });
  expect(await difference(transform(normal(source), move), normal(transform(source, move)))).toBeLessThan(
    1e-6,
  );
});

test.each(['opengl', 'directx'])(
  '%s normals from an image turn too, under other nodes',
  async (convention) => {
    const baked = await bakeCpu(normal(height, { convention }), { size: [12, 12] });
    const turned = transform(variant(repeat(image(baked, { convention }), 1)), { rotate: 90 });
    const expected = normal(transform(height, { rotate: 90 }), { convention });
    const [a, b] = await Promise.all([turned, expected].map((field) => bakeCpu(field, { size: 12 })));
    expect(compare(a, b).maxError).toBeLessThan(1e-5);
  },
);

test('scaling leaves their steepness', () => {
  const [plain, scaled] = [normal(height), transform(normal(height), { scale: [2, -3] })].map((field) =>
    createSampler(field),
  );
  const [x, y, z] = plain(0.6, -0.6);
  expect(scaled(0.3, 0.2)).toEqual(closeTo([x, -y, z], 9));
});

test.each([true, [true, false], [false, true]])('a mirror on axes %j flips them', async (...axes) => {
  const options = { axes: axes.length > 1 ? axes : axes[0] };
  // The mirrored height has no analytic gradient, so its normals come from differences.
  expect(await difference(mirror(normal(perlin()), options), normal(mirror(perlin(), options)))).toBeLessThan(
    1e-4,
  );
});

test('each octave of a fractal turns its own normals', () => {
  const source = normal(image({ width: 3, height: 2, data: [0, 0.4, 1, 0.7, 0.1, 0.3] }), { strength: 1 });
  const layered = fbm(source, { octaves: 2, persistence: 1, rotation: 'right' });
  const second = transform(source, { rotate: -90, scale: 2 });
  expect(createSampler(layered)(0.3, 0.2)).toEqual(closeTo(createSampler(mix(source, second))(0.3, 0.2), 6));
});

test('a blend of normals turns as its parts do', async () => {
  const move = { rotate: 30 };
  const blended = transform(mix(normal(height), [0, 0, 1], 0.25), move);
  expect(await difference(blended, mix(normal(transform(height, move)), [0, 0, 1], 0.25))).toBeLessThan(1e-6);
});

test('texels that are longer than 1 stay in range when they are turned', () => {
  const corner = image({ width: 1, height: 1, data: [1, 1, 1] }, { content: 'normal' });
  for (const field of [
    transform(corner, { rotate: 45 }),
    fbm(corner, { rotation: 'diagonal' }),
    mirror(corner),
  ])
    expect(falseClaims(field, seeded(1), 10)).toEqual([]);
});

test('other vector fields keep their components', () => {
  const turned = createSampler(transform(gradient(height), { rotate: 90 }));
  expect(turned(0.3, 0.2)).toEqual(closeTo(createSampler(gradient(height))(-0.2, 0.3), 9));
});

test('a strength for each axis evens out the slopes of a tile that is not square', async () => {
  const bumps = perlin({ frequency: [16, 8] });
  const { data } = await bakeCpu(normal(bumps, { strength: [0.01, 0.02] }), { size: [128, 64] });
  const energy = (axis) => data.reduce((total, value, i) => total + (i % 3 === axis ? value ** 2 : 0), 0);
  expect(Math.sqrt(energy(0) / energy(1))).toBeCloseTo(1, 0.7);
  expect(() => describe(normal(bumps, { strength: [1, 2, 3] }))).toThrow(/strength.*list of 2/);
});
