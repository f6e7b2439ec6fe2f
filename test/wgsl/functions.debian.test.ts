import { expect, test } from 'vitest';
import { HASH_NAMES, hashChunks } from '../../src/hash/chunks.js';
import { hashCell, hashes } from '../../src/hash/hashes.js';
import * as nt from '../../src/index.js';
import { composeWgsl } from '../../src/wgsl/index.js';
import { translate } from '../../src/wgsl/translate/translate.js';
import { seeded } from '../support/random.js';
import { useDevice } from './webgpu-page.js';

const { page, dispatch, evaluate } = useDevice();
const floatsOf = (bits) => [...new Float32Array(bits.slice().buffer)];

test.each(HASH_NAMES)('%s equals the CPU bit for bit, in 1 to 4 axes', async (hash) => {
  const random = seeded(1);
  const ends = [0, 1, -1, 2, 255, 2 ** 16, 2 ** 23, -(2 ** 23), 2 ** 31 - 1, -(2 ** 31)];
  // A seed, then a coordinate for each of four axes.
  const rows = Array.from({ length: 128 }, (_, row) =>
    Array.from({ length: 5 }, () => (row < 48 ? random.pick(ends) : (random.next() * 2 ** 32) | 0)),
  );
  const { name, code } = hashChunks[hash];
  const calls = [...'xyzw'].map(
    (lane, last) =>
      `${name}(seed, ${[...'xyzw'.slice(0, last + 1)].map((axis) => `ivec4(cell.${axis})`)}).${lane}`,
  );
  const wgsl = translate(`${code}\nuvec4 hashAll(uint seed, ivec4 cell) { return uvec4(${calls}); }`, {
    owner: 'test',
    exportOf: (definition) => (definition.name === 'hashAll' ? definition : undefined),
    nodeAt: () => '',
  });
  const table = `var<private> rows = array(${rows.map((row) => `array<i32, 5>(${row})`)});`;
  const body = 'let r = rows[index]; results[index] = hashAll(u32(r[0]), vec4i(r[1], r[2], r[3], r[4]));';
  expect([...(await dispatch(wgsl + table, body, [rows.length, 1]))]).toEqual(
    rows.flatMap(([seed, ...cell]) =>
      [1, 2, 3, 4].map((axes) => hashCell(hashes[hash], seed, cell, axes) >>> 0),
    ),
  );
});

test('parameters of every type reach their places in the buffer', async () => {
  const noise = nt.perlin({ seed: nt.param('seed', 1), phase: nt.param('from', 0) });
  const moved = nt.transform(noise, { translate: nt.param('offset', [0, 0]) });
  const field = nt.multiply(
    nt.mix(nt.param('dark', '#000'), nt.param('light', '#fff'), nt.remap(moved)),
    nt.param('gain', 1),
  );
  const params = { seed: -5, from: 0.3, offset: [0.1, 0.7], dark: '#204', light: '#fd8', gain: 0.6 };
  const [image] = await evaluate([{ field, params }], { size: [9, 7] });
  expect((await nt.checkParity(field, image, { params })).maxError).toBeLessThan(1e-5);
});

test('the gradient comes through a pointer, plain and filtered', async () => {
  const field = nt.fbm(nt.perlin({ frequency: 2 }), { octaves: 3 });
  const { wgsl } = composeWgsl(field, { name: 'rock', gradient: true, filter: true });
  const body = `var slope: vec2f;
    let p = vec2f(0.3, 0.6);
    var value = rockWithGradient(p, &slope);
    if index == 1 { value = rockFilteredWithGradient(p, 0.1, &slope); }
    results[index] = bitcast<vec4u>(vec4f(value, slope, rock(p)));`;
  const expected = [0, 0.1].flatMap((footprint) => [
    nt.createSampler(field, { footprint })(0.3, 0.6),
    ...nt.createSampler(nt.gradient(field), { footprint })(0.3, 0.6),
    nt.createSampler(field)(0.3, 0.6),
  ]);
  expect(floatsOf(await dispatch(wgsl, body, [2, 1]))).toEqual(
    expected.map((value) => expect.closeTo(value, 4)),
  );
});

test('a fragment shader finds its footprint, and reads an image through its mipmaps', async () => {
  const stripes = { width: 64, height: 64, data: Float32Array.from({ length: 4096 }, (_, i) => i % 2) };
  const pixels = await page.run(
    async (field) => (await import('../../test/wgsl/device.js')).drawPixels(field),
    nt.image(stripes, { mipmaps: true }),
  );
  // The stripes are far finer than the four pixels, so each shows their mean.
  expect([...pixels]).toEqual(Array(4).fill([0.5, 0.25, 0, 1]).flat());
});
