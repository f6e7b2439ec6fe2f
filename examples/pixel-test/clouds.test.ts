// Run with `npx vitest run examples/pixel-test`. Break a shader to see what a failure looks like.
import { compose, fbm, perlin } from 'noisetile';
import { matchers, openTestPage } from 'noisetile/testing';
import { afterAll, expect, test } from 'vitest';

expect.extend(matchers);

const page = await openTestPage();
afterAll(() => page.close());

const clouds = fbm(perlin({ frequency: 4, seed: 7 }), { octaves: 3 });

/** A shader of our own, around a composed function. */
const sky = `#version 300 es
precision highp float;
${compose(clouds, { name: 'clouds' }).glsl}
uniform float cover;
in vec2 uv;
out float density;
void main() { density = clouds(uv) + cover; }`;

const vignette = `#version 300 es
precision highp float;
in vec2 uv;
out float light;
void main() { light = 1.0 - distance(uv, vec2(0.5)); }`;

test('without cover the sky is the field', async () => {
  const image = await page.render(sky, { size: 64, uniforms: { cover: 0 } });
  await expect(image).toMatchField(clouds);
  expect(image).toBeSeamless();
});

test('the vignette stays as it was', async () => {
  expect(await page.render(vignette, { size: 16 })).toMatchFloatSnapshot();
});

test('the vignette follows its formula', async () => {
  expect(await page.render(vignette)).toMatchFunction((u, v) => 1 - Math.hypot(u - 0.5, v - 0.5));
});
