import { expect, test } from 'vitest';
import XXH from 'xxhashjs';
import { hashCell, hashes } from '../../src/hash/hashes.js';
import { seeded } from '../support/random.js';

test.each([1, 2, 3])('xxhash of %i axes is XXH32, but for its length term', (axes) => {
  const { next } = seeded(axes);
  for (let i = 0; i < 500; i++) {
    const [seed, ...cell] = Int32Array.from({ length: 1 + axes }, () =>
      i < 20 ? next() * 5 - 2 : next() * 2 ** 32,
    );
    const expected = XXH.h32(Buffer.from(Int32Array.from(cell).buffer), seed >>> 0).toNumber();
    expect(hashCell(hashes.xxhash, seed + 4 * axes, cell) >>> 0).toBe(expected);
  }
});

test('pcg and elias follow their formulas, worked in big integers', () => {
  const word = (n: bigint) => BigInt.asUintN(32, n);
  const step = (n: bigint) => word(n * 747796405n + 2891336453n);
  const formulas = {
    pcg(n: bigint) {
      const s = step(n);
      const w = word(((s >> ((s >> 28n) + 4n)) ^ s) * 277803737n);
      return (w >> 22n) ^ w;
    },
    elias(n: bigint) {
      const q = word(step(n) << 13n) ^ step(n);
      return word(q * (q * q * 15731n + 789221n) + 1376312589n);
    },
  };
  const { next } = seeded(0);
  for (const [name, h] of Object.entries(formulas)) {
    for (let i = 0; i < 200; i++) {
      const [seed, ...cell] = Int32Array.from({ length: 2 + (i % 4) }, () => next() * 2 ** 32);
      const expected = cell.reduce((state, n) => h(state + BigInt(n)), h(BigInt(seed)));
      expect(hashCell(hashes[name], seed, cell) >>> 0).toBe(Number(expected));
    }
  }
});
