import { bakeCpu, fbm, perlin, voronoi, type Field } from 'noisetile';
import { presets } from 'noisetile/presets';
import { afterEach, expect, test, vi } from 'vitest';
import { createArena } from '../../../src/cpu/kernels/arena.js';
import { abs } from '../../../src/cpu/kernels/math.loops.js';
import { expectSameBits } from '../../bake/support.js';
import { seeded } from '../../support/random.js';
import { randomField } from './fields.js';

afterEach(() => {
  vi.unstubAllGlobals();
  // Other tests must not get modules that have found WebAssembly forbidden.
  vi.resetModules();
});

test('a loop runs in WebAssembly if all its arrays fit, and else in JavaScript', () => {
  const arena = createArena(65536);
  const [inside, outside] = [arena.floats(5000), arena.floats(5000)];
  for (const [x, inJavascript] of [
    [inside, 0],
    [outside, 1],
  ]) {
    const javascript = vi.fn<typeof abs.javascript>(abs.javascript);
    arena.bind({ ...abs, javascript }, { count: 5000, inputs: { x: x.fill(-2) }, outputs: [x] })();
    expect(javascript).toHaveBeenCalledTimes(inJavascript);
    expect(new Set(x)).toEqual(new Set([2]));
  }
});

test('after WebAssembly is refused once, it is not tried again', async () => {
  const Module = vi.fn<() => never>(function () {
    throw new Error('forbidden');
  });
  vi.stubGlobal('WebAssembly', { Memory: WebAssembly.Memory, Module });
  vi.resetModules();
  const fresh = await import('noisetile');
  const { data } = await fresh.bakeCpu(fresh.fbm(fresh.voronoi()), { size: 16, wasm: true });
  expect(Module).toHaveBeenCalledTimes(1);
  expectSameBits(data, (await bakeCpu(fbm(voronoi()), { size: 16, wasm: false })).data);
});

test.each([
  ['Node', undefined, true],
  ['Node', false, false],
  ['a page', undefined, false],
  ['a page', true, true],
])('in %s with wasm: %s, WebAssembly is tried: %s', async (where, wasm, tried) => {
  if (where === 'a page') vi.stubGlobal('isSecureContext', false);
  const Memory = vi.fn<() => never>(function () {
    throw new Error('forbidden');
  });
  vi.stubGlobal('WebAssembly', { Memory });
  // A module of its own, which has no memory left from other bakes.
  vi.resetModules();
  const { bakeCpu, createSampler, perlin } = await import('noisetile');
  const { data } = await bakeCpu(perlin(), { size: 32, wasm });
  expect(Memory.mock.calls.length > 0).toBe(tried);
  expect(data[33]).toBeCloseTo(createSampler(perlin())(1.5 / 32, 1.5 / 32), 6);
});

test('bakes that overlap, or follow an aborted one, share no memory', async () => {
  const fields = [fbm(perlin(), { octaves: 9 }), voronoi({ output: 'edge' })];
  const bake = (field, options) => bakeCpu(field, { size: 1024, ...options });
  const apart = [await bake(fields[0]), await bake(fields[1])];
  const stop = new AbortController();
  await expect(bake(fields[1], { signal: stop.signal, onProgress: () => stop.abort() })).rejects.toThrow(
    /abort/,
  );
  const together = await Promise.all(fields.toReversed().map((field) => bake(field)));
  together.reverse().forEach((image, i) => expectSameBits(image.data, apart[i].data));
});

test('wasm is a boolean', async () => {
  await expect(bakeCpu(perlin(), { wasm: 'no' })).rejects.toThrow(/^wasm: .*true or false/);
});

test.each(Array.from({ length: 60 }, (_, seed) => seed))(
  'seed %i: JavaScript gives the same bits',
  async (seed) => {
    const random = seeded(seed);
    const field = randomField(random, random.pick([1, 2, 2, 3]), random.integer(0, 1));
    const size = [random.pick([33, 128, 301]), 7];
    expect(await bits(field, size, false)).toEqual(await bits(field, size, true));
  },
);

test.each(Object.keys(presets))('JavaScript gives the same bits for %s', async (name) => {
  const [field] = Object.values(presets[name].maps);
  expect(await bits(field, [131, 5], false)).toEqual(await bits(field, [131, 5], true));
});

async function bits(field: Field, size: number[], wasm: boolean): Promise<string> {
  const { data } = await bakeCpu(field, { size, tiling: false, wasm });
  return new Uint32Array(data.buffer).join();
}
