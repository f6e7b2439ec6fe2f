import { abs, add, compose, fbm, normal, param, perlin, smoothstep, voronoi, type Field } from 'noisetile';
import { expect, test } from 'vitest';
import { checkParity } from '../../src/check/parity.js';
import { usePage } from '../support/page.js';

const page = usePage();
const count = (length: number) => Array.from({ length }, (_, i) => i);
const sum = ([first, second, ...rest]: Field[]) => add(first, second, ...rest);

// A normal map by differences puts the whole field into one loop. With a branch for each of these nodes,
// SwiftShader would never finish compiling it.
test.each([
  [
    'periods that are no power of two',
    sum(count(4).map((seed) => fbm(perlin({ frequency: 3, seed }), { octaves: 5 }))),
  ],
  ['live edges', sum(count(40).map((i) => smoothstep(perlin(), param('from', -1), 1 + i)))],
  ['live phases', sum(count(4).map((seed) => voronoi({ frequency: 3, seed, phase: param('phase', 0.3) })))],
])('a loop over many nodes with %s compiles and is right', async (_, height) => {
  const field = normal(abs(height), { strength: 0.001, step: 1 / 64 });
  const { fragmentShader, uniformValues } = compose(field);
  const image = await page.render(fragmentShader, { size: 8, channels: 3, uniforms: uniformValues() });
  expect((await checkParity(field, image)).fault).toBeUndefined();
});
