import { expect, test } from 'vitest';
import { bakeCpu, compare, compose, fbm, perlin } from '../../src/index.js';
import { marble } from '../../src/presets/index.js';
import { usePage } from '../support/page.js';
import { APPS, bundleApp } from './bundle-app.js';

const page = usePage();
const clouds = fbm(perlin({ frequency: 4, seed: 7 }), { octaves: 6 });

/** Runs a bundle in the page, so that what tree shaking left is shown to be enough. */
const run = (code) =>
  page.run(async (code) => {
    await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
    return Promise.all([globalThis.result].flat());
  }, code);

test('an app that composes pays at most 20 kB gzipped, and runs', async () => {
  const { code, gzipped, modules } = await bundleApp(APPS.compose);
  expect(gzipped).toBeLessThanOrEqual(APPS.compose.budget);
  expect(modules.filter((id) => /registry|voronoi|twgl|formats|bake/.test(id))).toEqual([]);
  expect(await run(code)).toEqual([compose(clouds).fragmentShader]);
});

test('an app that bakes pays at most 45 kB gzipped, and runs', async () => {
  const { code, gzipped, modules } = await bundleApp(APPS.baker);
  expect(gzipped).toBeLessThanOrEqual(APPS.baker.budget);
  expect(modules.filter((id) => /registry|formats/.test(id))).toEqual([]);
  const [glsl, image] = await run(code);
  expect(glsl).toBe(compose(clouds).glsl);
  expect(compare(image, await bakeCpu(clouds, { size: 16 })).maxError).toBeLessThan(1e-4);
});

test('an app that imports one preset ships no other, and gets all of it', async () => {
  const app = { imports: ['marble'], result: 'marble.maps' };
  const { code, modules } = await bundleApp(app, 'noisetile/presets');
  expect(modules.filter((id) => /wood|lava|registry|bricks/.test(id))).toEqual([]);
  expect(await run(code)).toEqual([marble.maps]);
});
