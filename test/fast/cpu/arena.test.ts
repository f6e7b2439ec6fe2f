import { bakeCpu, type Field } from 'noisetile';
import { afterEach, expect, test, vi } from 'vitest';
import { createArena } from '../../../src/fast/cpu/arena.js';
import { seeded } from '../../support/random.js';
import { randomField } from './fields.js';

afterEach(() => void vi.unstubAllGlobals());

test('WebAssembly reaches the arrays that fit, and no others', () => {
  const arena = createArena(65536);
  const [inside, outside] = [arena.floats(5000), arena.floats(5000)];
  expect(arena.loopsFor(inside, arena.integers(3))).toBeDefined();
  expect(arena.loopsFor(inside, outside)).toBeUndefined();
  expect(outside).toHaveLength(5000);
});

test('a page never tries WebAssembly, which its Content-Security-Policy might report', () => {
  vi.stubGlobal('isSecureContext', false);
  const arena = createArena(65536);
  expect(arena.loopsFor(arena.floats(8))).toBeUndefined();
});

test.each(Array.from({ length: 60 }, (_, seed) => seed))(
  'seed %i: JavaScript gives the same bits',
  async (seed) => {
    const random = seeded(seed);
    const field = randomField(random, random.pick([1, 2, 2, 3]), random.integer(0, 1));
    const size = [random.pick([33, 128, 301]), 7];
    const withSimd = await bits(field, size);
    vi.stubGlobal('WebAssembly', undefined);
    expect(await bits(field, size)).toEqual(withSimd);
  },
);

async function bits(field: Field, size: number[]): Promise<string> {
  const { data } = await bakeCpu(field, { size, tiling: false });
  return new Uint32Array(data.buffer).join();
}
