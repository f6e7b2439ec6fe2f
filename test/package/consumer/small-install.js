/** What an install with --omit=optional can do, and what it says of the rest. */
import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { compose, perlin } from 'noisetile';
import { encodeExr } from 'noisetile/formats';
import { createBrowserBaker, createFileBaker, loadImage, NoBrowserError } from 'noisetile/node';

const packages = readdirSync('node_modules', { withFileTypes: true })
  .filter((entry) => !entry.name.startsWith('.'))
  .flatMap(({ name }) => (name.startsWith('@') ? readdirSync(`node_modules/${name}`) : [name]));
console.log(`${packages.length} packages: ${packages.join(', ')}`);
assert.ok(packages.length <= 10);

assert.match(compose(perlin()).glsl, /float field\(/);
const baker = createFileBaker();
assert.equal((await baker.bake(perlin(), 'small.png', { size: 64 })).backend, 'cpu');

writeFileSync('small.exr', encodeExr({ width: 1, height: 1, data: [0] }));
await assert.rejects(loadImage('small.exr'), /npm install exrs/);
await assert.rejects(baker.bake(perlin(), 'small.jpg'), /npm install sharp/);
await assert.rejects(
  createBrowserBaker(),
  (error) => error instanceof NoBrowserError && /npm install puppeteer-core/.test(error.message),
);
await baker.close();
