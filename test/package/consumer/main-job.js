/** The main job and the build-time routes, through the installed package alone. */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import glslify from 'glslify';
import { bakeCpu, compare, measureSeams, parseRecipe, perlin } from 'noisetile';
import { decodePng } from 'noisetile/formats';
import { createBrowserBaker } from 'noisetile/node';
import { openTestPage } from 'noisetile/testing';
import noisetile from 'noisetile/vite';
import { build } from 'vite';
import glsl from 'vite-plugin-glsl';

const clouds = parseRecipe(readFileSync('clouds.noise.json'));
const size = 256;

async function expectField(what, image, field, tolerance) {
  const { maxError } = compare(image, await bakeCpu(field, { size: image.width }));
  console.log(`${what}: differs from the CPU by ${maxError.toExponential(1)}`);
  assert.ok(maxError < tolerance);
}

const baker = await createBrowserBaker();
const baked = await baker.bake(clouds, { size }).finally(() => baker.close());
await expectField('WebGL2 bake', baked, clouds, 1e-4);
assert.ok(measureSeams(baked).seamless);

const shader = (head, call) => `#version 300 es
precision highp float;
${head}
in vec2 uv;
out float value;
void main() { value = ${call}; }`;
const lattice = (name) => `${name}(uv * 4.0, ivec2(4), 7u)`;

writeFileSync(
  'shader.frag',
  shader('#include /node_modules/noisetile/dist/include/noise/perlin2.glsl', lattice('nt_perlin2')),
);
writeFileSync(
  'app.js',
  `export { default as included } from './shader.frag';
  export { default as composed } from './clouds.noise.json?glsl';
  export { default as url } from './clouds.noise.json?texture&size=2048&bits=16';`,
);
await build({
  logLevel: 'warn',
  plugins: [noisetile(), glsl()],
  build: {
    rolldownOptions: {
      input: 'app.js',
      preserveEntrySignatures: 'strict',
      output: { entryFileNames: 'app.js' },
    },
  },
});
const { included, composed, url } = await import('./dist/app.js');
const asset = decodePng(readFileSync(`dist${url}`));
await expectField('?texture', { ...asset, data: asset.data.map((value) => 2 * value - 1) }, clouds, 2e-5);

const pragma = "#pragma glslify: perlin2 = require('noisetile/glsl/noise/perlin2.glsl')";
const routes = [
  ['?glsl', shader(composed, 'clouds(uv)'), clouds],
  ['#include', included, perlin({ seed: 7 })],
  ['glslify', glslify.compile(shader(pragma, lattice('perlin2')), { basedir: '.' }), perlin({ seed: 7 })],
];
const page = await openTestPage();
try {
  for (const [name, code, field] of routes)
    await expectField(name, await page.render(code, { size }), field, 1e-4);
} finally {
  await page.close();
}
