import type { HashName } from '../glsl/chunk.js';
import type { Field } from '../graph/field.js';
import { nodeKind } from '../graph/kind.js';
import { choice } from '../graph/options.js';
import { kinds } from '../graph/resolve.js';
import { HASH_NAMES, hashChunks } from '../hash/chunks.js';
import { hashCell, hashes } from '../hash/hashes.js';
import type { AnyBaker } from './verify-field.js';

const SIZE = 64;

/** Odd steps from texel to texel, for the seed and each axis. Their products fill all 32 bits, the sign too. */
const STEPS = [0x2545f491, 0x61c88647, 1, -1, 0x0019660d];

/** Hashes cells of 1 to 4 axes on the GPU, and counts those whose 32 bits are not the CPU's. */
export async function checkHash(hash: HashName, baker: AnyBaker): Promise<{ wrong: number; total: number }> {
  const { data } = await baker.bake(probe(hash), { size: SIZE, tiling: false });
  let wrong = 0;
  for (let n = 0; n < SIZE * SIZE; n++) {
    const [seed, ...cell] = STEPS.map((step) => Math.imul(n, step));
    const expected = hashCell(hashes[hash], seed, cell, 1 + (n & 3));
    if (data[2 * n] !== expected >>> 16 || data[2 * n + 1] !== (expected & 0xffff)) wrong++;
  }
  return { wrong, total: SIZE * SIZE };
}

/** A field whose texel n is a hash, in two 16-bit halves, which floats hold exactly. It has no CPU side. */
function probe(hash: HashName): Field {
  const kind = nodeKind({
    type: 'hashProbe',
    options: { hash: choice(HASH_NAMES, '') },
    describe: () => ({
      dimensions: 2,
      ranges: [
        [0, 0xffff],
        [0, 0xffff],
      ],
    }),
    glsl(options, g) {
      const name = g.use(hashChunks[options.hash]);
      const texel = g.let('ivec2', `ivec2(${g.point([SIZE, SIZE])})`, 'texel');
      const n = g.let('uint', `uint(${texel}.x + ${SIZE} * ${texel}.y)`, 'n');
      const [seed, ...cell] = STEPS.map((step) => `${n} * ${step >>> 0}u`);
      const calls = [1, 2, 3, 4].map((axes) => {
        const lanes = cell.slice(0, axes).map((coordinate) => `ivec4(int(${coordinate}))`);
        return `${name}(${seed}, ${lanes.join(', ')}).${'xyzw'[axes - 1]}`;
      });
      const bits = g.let('uint', `uvec4(${calls.join(', ')})[${n} & 3u]`, 'bits');
      return `vec2(${bits} >> 16, ${bits} & 0xFFFFu)`;
    },
  });
  kinds.set(kind.type, kind);
  return { type: kind.type, hash };
}
