import {
  bakeCpu,
  bricks,
  clamp,
  compare,
  describe,
  fbm,
  image,
  mirror,
  normal,
  param,
  perlin,
  subtract,
  terrace,
  transform,
  variant,
  voronoi,
} from 'noisetile';
import { expect, test } from 'vitest';
import { draw } from '../../support/draw.js';
import { usePage } from '../../support/page.js';

const page = usePage();
const size: [number, number] = [20, 14];

const bumps = normal(perlin(), { strength: [0.1, 0.2], convention: 'directx' });
const picture = (channels) =>
  image(
    { width: 2, height: 2, data: Array.from({ length: 4 * channels }, (_, i) => Math.sin(i)) },
    { content: 'normal' },
  );
const endless = (field) => variant(transform(field, { translate: 1.4 }), { tiling: false });

test.each([
  ['turned normals', transform(bumps, { rotate: 30, scale: [-1, 2] })],
  ['mirrored normals', mirror(bumps, { axes: [false, true] })],
  ['mirrored 1D normals', mirror(normal(perlin({ dimensions: 1 })))],
  ['normals in two channels', mirror(transform(picture(2), { rotate: 45 }))],
  ['normals with alpha in turned octaves', fbm(picture(4), { rotation: 'diagonal' })],
  [
    'normals in a loop over octaves',
    fbm(normal(fbm(perlin({ frequency: 1 }))), { rotation: 'right', octaves: 2 }),
  ],
  ['an endless fractal beside a tiling one', subtract(endless(fbm(perlin())), fbm(perlin()))],
  ['endless cells', endless(subtract(voronoi(), bricks({ output: 'cell' })))],
])('%s: the GPU gives what the CPU does', async (_, field) => {
  const expected = await bakeCpu(field, { size, tiling: false });
  expect(compare(await draw(page, field, { size }), expected).maxError).toBeLessThan(1e-4);
});

test('a hard terrace stays in its range where float32 rounds an end over a step', async () => {
  // 0.29 × 100 is just below 29 in float64, and 29 in float32.
  const field = terrace(clamp(perlin(), -0.29, 0.29), 100);
  const { data } = await draw(page, field, { size });
  expect([Math.min(...data), Math.max(...data)]).toEqual(describe(field).range.map(Math.fround));
});

test('a month-old clock draws what a new one does', async () => {
  const time = param('time', 0);
  const field = transform(fbm(perlin({ phase: time })), { translate: [time, 0] });
  const young = await draw(page, field, { size: [512, 1], params: { time: 0.3 } });
  const old = await draw(page, field, { size: [512, 1], params: { time: 30 * 86_400 + 0.3 } });
  expect(compare(old, young).maxError).toBeLessThan(1e-5);
  expect(new Set(old.data).size).toBe(512);
});
