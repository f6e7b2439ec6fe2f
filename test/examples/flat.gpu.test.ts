import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { linearToSrgb } from '../../src/image/srgb.js';
import { createSampler, fbm, parseRecipe, perlin, smoothstep, voronoi } from '../../src/index.js';
import { largestError, mix, smooth, STEP } from './reference.js';
import { useExamples } from './use-examples.js';

const open = useExamples();

test('webgl2', async () => {
  const clouds = createSampler(smoothstep(fbm(perlin({ seed: 7 }), { octaves: 7 }), -0.5, 0.6));
  const image = await (await open('webgl2')).pixels();
  expect(largestError(image, (u, v) => Array(3).fill(clouds(u, v)))).toBeLessThan(STEP);
});

test('twgl, a quarter of the way through its loop', async () => {
  const { page, pixels } = await open('twgl', 7500);
  const ink = createSampler(parseRecipe(await page.evaluate('JSON.stringify(example.ink)')), {
    params: { time: 0.25 },
  });
  const reference = (u, v) => ink(u, v).map((light) => light ** (1 / 2.2));
  expect(largestError(await pixels(), reference)).toBeLessThan(STEP);
});

test('glslify', async () => {
  const [bendU, bendV] = [17, 34].map((seed) => createSampler(perlin({ frequency: 5, seed })));
  const cells = createSampler(voronoi({ frequency: 4, seed: 51 }));
  const reference = (u, v) => {
    const reach = cells(u + 0.05 * bendU(u, v), v + 0.05 * bendV(u, v));
    const stone = mix([0.55, 0.95, 0.75], [0, 0.2, 0.2], Math.min(1.3 * reach, 1));
    return stone.map((value) => value * (0.78 + 0.22 * Math.cos(70 * reach)));
  };
  expect(largestError(await (await open('glslify')).pixels(), reference)).toBeLessThan(STEP);
});

test('include', async () => {
  const octaves = [2, 4, 8, 16].map((cells) => createSampler(perlin({ frequency: cells, seed: cells })));
  const reference = (u, v) => {
    const height = octaves.reduce((sum, octave, i) => sum + octave(u, v) / 2 ** (i + 1), 0.5);
    const land = mix([0.16, 0.45, 0.52], [1, 0.88, 0.62], smooth(0.2, 0.8, height));
    return land.map((value) => value * (1 - 0.45 * smooth(0.7, 1, Math.cos(height * 110))));
  };
  expect(largestError(await (await open('include')).pixels(), reference)).toBeLessThan(STEP);
});

test('vite, both composed and baked', async () => {
  const recipe = readFileSync(new URL('../../examples/vite/marble.noise.json', import.meta.url));
  const marble = createSampler(parseRecipe(recipe));
  const reference = (u, v) => marble(u, v).map(linearToSrgb);
  const { pixels } = await open('vite');
  expect(largestError(await pixels('canvas'), reference)).toBeLessThan(STEP);
  expect(largestError(await pixels('img'), reference)).toBeLessThan(STEP);
});
