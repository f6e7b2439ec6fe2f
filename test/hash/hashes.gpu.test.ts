import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CHUNK_FOLDER, readChunkFile } from '../../src/build/chunk-file.js';
import { HASH_NAMES } from '../../src/hash/chunks.js';
import { hashCell, hashes, unit } from '../../src/hash/hashes.js';
import { usePage } from '../support/page.js';
import { seeded } from '../support/random.js';

const page = usePage();
const chunkAt = (path: string) => readChunkFile(join(CHUNK_FOLDER, path));
const [unitChunk, wrapChunk] = ['hash/unit.glsl', 'lattice/wrap.glsl'].map(chunkAt);

/** Runs `body` for each texel, under default precisions that a chunk must not lean on. `word(i)` is texel i of the row. */
async function run(
  code: string,
  body: string,
  rows: number[][],
  width: number,
  uniforms = {},
): Promise<number[]> {
  const shader = `#version 300 es
    precision mediump float;
    ${code}
    uniform highp usampler2D words;
    highp uint word(highp int i) { return texelFetch(words, ivec2(i, gl_FragCoord.y), 0).r; }
    out highp uvec4 result;
    void main() { highp int column = int(gl_FragCoord.x); ${body} }`;
  const words = { width: rows[0].length, height: rows.length, data: Uint32Array.from(rows.flat()) };
  const { data } = await page.renderUints(shader, {
    size: [width, rows.length],
    uniforms: { ...uniforms, words },
  });
  return [...new Int32Array(data.buffer, data.byteOffset, data.length)];
}

describe('the GPU equals the CPU bit for bit', () => {
  const random = seeded(1);
  const ends = [0, 1, -1, 2, 255, 2 ** 16, 2 ** 23, -(2 ** 23), 2 ** 31 - 1, -(2 ** 31)];
  // A seed, then four lanes for each of four axes.
  const rows = Array.from({ length: 1024 }, (_, row) =>
    Array.from({ length: 17 }, () => (row < 256 ? random.pick(ends) : (random.next() * 2 ** 32) | 0)),
  );

  test.each(HASH_NAMES)('%s, in 1 to 4 axes', async (name) => {
    const chunk = chunkAt(`hash/${name}.glsl`);
    const lanes = (axis: number) => `ivec4(${[1, 2, 3, 4].map((lane) => `word(${4 * axis + lane})`)})`;
    const calls = [0, 1, 2, 3].map(
      (last) =>
        `if (column == ${last}) result = ${chunk.name}(word(0), ${[0, 1, 2, 3].slice(0, last + 1).map(lanes)});`,
    );
    const expected = rows.flatMap((row) =>
      [1, 2, 3, 4].flatMap((axes) =>
        [1, 2, 3, 4].map((lane) =>
          hashCell(
            hashes[name],
            row[0],
            [0, 4, 8, 12].map((at) => row[at + lane]),
            axes,
          ),
        ),
      ),
    );
    expect(await run(chunk.code, calls.join('\n'), rows, 4)).toEqual(expected);
  });

  test('unit', async () => {
    const bits = await run(
      unitChunk.code,
      `result = uvec4(floatBitsToUint(${unitChunk.name}(word(0))));`,
      rows,
      1,
    );
    expect([...new Float32Array(Int32Array.from(bits).buffer)]).toEqual(
      rows.flatMap(([h]) => Array(4).fill(unit(h))),
    );
  });
});

describe('wrap is floored modulo', () => {
  const periods = [
    ...Array(65).keys(),
    251,
    1009,
    7919,
    65_521,
    65_537,
    1_000_003,
    8_388_593,
    16_777_213,
    2 ** 30 - 35,
    2 ** 30,
  ];
  const random = seeded(2);
  // Around 0, around multiples of each period and half way between them, and at the ends of the stated range.
  const multiples = periods
    .slice(1)
    .flatMap((n) => [n, n >> 1, n * Math.floor(random.next() * (2 ** 23 / n))]);
  const cells = [...Array(130).keys(), ...multiples.flatMap((n) => [n - 1, n, n + 1]), 2 ** 23 - 1, 2 ** 23]
    .filter((cell) => cell <= 2 ** 23 && cell >= 0)
    .map((cell) => [cell]);
  const modulo = (cell: number, period: number) => (period ? ((cell % period) + period) % period : cell);
  const expected = (period: number, [cell]: number[]) =>
    [cell, cell + 1, 0 - cell, 1 - cell].map((n) => modulo(n, period));
  const bothSigns = (period: string | number) =>
    `result = uvec4(${wrapChunk.name}(float(word(0)), ${period}), ${wrapChunk.name}(-float(word(0)), ${period}));`;
  const all = cells.flatMap((cell) => periods.flatMap((period) => expected(period, cell)));

  test('with the period as a uniform', async () => {
    const code = `${wrapChunk.code}\nuniform highp int periods[${periods.length}];`;
    expect(await run(code, bothSigns('periods[column]'), cells, periods.length, { periods })).toEqual(all);
  });

  test('with the period as a constant', async () => {
    const body = periods.map((period, i) => `if (column == ${i}) ${bothSigns(period)}`).join('\n');
    expect(await run(wrapChunk.code, body, cells, periods.length)).toEqual(all);
  });
});
