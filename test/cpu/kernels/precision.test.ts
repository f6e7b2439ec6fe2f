import * as n from 'noisetile';
import { expect, test } from 'vitest';
import { precisionsFor } from '../../../src/cpu/kernels/precision.js';
import { resolveAny } from '../../../src/nodes/fields.js';

const clouds = n.fbm(n.perlin());

test.each([
  ['float32', 'a fractal', clouds],
  ['float32', 'a gentle warp', n.warp(clouds, { by: n.perlin(), amount: 0.05 })],
  ['float32', 'a wide ramp', n.ramp(clouds, ['#000', '#f80', '#fff'])],
  [
    'float32',
    'a narrow ramp between close colours',
    n.ramp(clouds, ['#444', '#454545'], { from: [0, 0.01] }),
  ],
  ['float64', 'a narrow ramp', n.ramp(clouds, ['#000', '#fff'], { from: [0, 0.01] })],
  [
    'float64',
    'a colour that is made far brighter',
    n.recolor(n.ramp(clouds, ['#000', '#888']), { from: '#010101', to: '#fff' }),
  ],
  ['float64', 'a strong warp', n.warp(clouds, { by: n.perlin(), amount: 1 })],
  ['float64', 'a narrow smoothstep', n.smoothstep(clouds, 0, 0.05)],
  ['float64', 'a step', n.terrace(clouds, 4)],
  ['float64', 'a square root', n.pow(clouds, 0.5)],
  ['float64', 'a derivative', n.normal(clouds)],
  ['float64', 'a derivative that counts for nothing', n.multiply(n.gradient(clouds), 0)],
  ['float64', 'an eroded fractal', n.fbm(n.perlin(), { slope: 1 })],
])('%s is chosen for %s', (precision, _, field) => {
  const { root } = resolveAny(field);
  expect(precisionsFor([root])(root)).toBe(precision);
});

test('the noises that are magnified least get float32, while their errors together stay small', () => {
  const [first, second, third, stepped] = [0, 1, 2, 3].map((seed) => n.perlin({ seed }));
  const field = n.add(
    n.multiply(first, 9),
    n.multiply(second, 6),
    n.multiply(third, 8),
    n.terrace(stepped, 4),
  );
  const { root, nodes } = resolveAny(field);
  const precisionOf = precisionsFor([root]);
  const rounded = nodes.filter((node) => node.kind.type === 'perlin' && precisionOf(node) === 'float32');
  expect(rounded.map(({ options }) => options.seed)).toEqual([1, 2]);
});

// On a grid, the octaves are added up in float32 too.
test.each([n.value, n.perlin, n.surflet, n.simplex].map((build) => [build().type, build]))(
  'in float32, twelve octaves of %s noise are off by less than 6e-7',
  async (_, build) => {
    for (const dimensions of [2, 3]) {
      const field = n.fbm(build({ dimensions, frequency: 2 }), { octaves: 12, persistence: 0.8 });
      expect(await worstError(field, { slice: dimensions > 2 ? 0.3 : undefined })).toBeLessThan(6e-7);
    }
  },
);

// The choice rests on this bound. A sampler works in float64.
test.each([
  ['value', n.value, {}],
  ['perlin', n.perlin, {}],
  ['surflet', n.surflet, {}],
  ['simplex', n.simplex, {}],
  ['voronoi', n.voronoi, { output: 'f2-f1', metric: 'manhattan' }],
])('in float32, %s noise is off by less than 6e-7', async (_, build, options) => {
  for (const dimensions of [2, 3]) {
    for (const rotate of [0, 31]) {
      const noise = build({ dimensions, frequency: 38, phase: 0.37, ...options });
      const field = n.transform(noise, { rotate, translate: 0.123 });
      expect(await worstError(field)).toBeLessThan(6e-7);
    }
  }
});

/** How far a bake is from the sampler's float64 values. */
async function worstError(field, { slice = undefined } = {}) {
  const size = 201;
  const centre = (texel) => (texel + 0.5) / size;
  const points = Array.from({ length: size ** 2 }, (_, i) => [
    centre(i % size),
    centre(Math.floor(i / size)),
    slice ?? 0,
  ]);
  const { data } = await n.bakeCpu(field, { size, slice, tiling: false });
  const exact = n.createSampler(field).many(points.flat(), undefined, { stride: 3 });
  return exact.reduce((worst, x, i) => Math.max(worst, Math.abs(x - data[i])), 0);
}
