import { expect, test } from 'vitest';
import * as nt from '../../src/index.js';
import { heightLayer } from '../../src/three/inject/layers.js';
import { translate } from '../../src/wgsl/translate/translate.js';
import { exampleHeights } from './bump-cases.js';

/** How many calls of Perlin noise a bump's function holds. A call in the loop of the differences counts once. */
function noiseCalls(height: nt.Field, filter: boolean): number {
  const { glsl } = heightLayer('bump', height, filter).shader;
  return glsl.slice(glsl.indexOf('float noisetile_bump')).match(/nt_perlin\d\(/g)?.length ?? 0;
}

const noise = nt.perlin();
const octaves = nt.fbm(nt.perlin({ seed: 1 }), { octaves: 6 });
const folded = nt.abs(noise);

const carried: [string, nt.Field, number][] = [
  ['maths', nt.mix(nt.sine(noise), nt.pow(octaves, 2), nt.smoothstep(noise, 0, 0.3)), 7],
  ['a warp of a noise', nt.warp(noise, { by: octaves }), 13],
  ['a warp of a pattern', nt.warp(nt.bricks(), { by: noise }), 2],
  [
    'two warps by one field',
    nt.add(nt.warp(noise, { by: octaves }), nt.warp(nt.dots(), { by: octaves })),
    13,
  ],
  ['a transform and a mirror', nt.mirror(nt.transform(folded, { scale: 2 })), 1],
  ['a short fractal of maths', nt.fbm(folded, { octaves: 3 }), 3],
];

test.each(carried)('a bump evaluates the noise below %s only once', (_, height, calls) => {
  expect(noiseCalls(height, false)).toBe(calls);
  expect(noiseCalls(height, true)).toBe(calls);
});

test('a noise that is too fine for a tangent keeps its differences, and a coarse one beside it does not', () => {
  const fine = nt.transform(folded, { scale: 128 });
  const height = nt.add(fine, octaves);
  // Each noise at the centre, and the fine one again in the loop.
  expect(noiseCalls(height, false)).toBe(6 + 1 + 1);
});

test.each(exampleHeights)('the bump of $label translates to WGSL', ({ height }) => {
  const { glsl } = heightLayer('bump', height, false).shader;
  const wgsl = translate(glsl, {
    owner: 'noisetile_bump',
    exportOf: ({ name }) => (name === 'noisetile_bump' ? { name } : undefined),
    uniform: () => undefined,
    nodeAt: () => '',
  });
  expect(wgsl).toContain('fn noisetile_bump(');
});
