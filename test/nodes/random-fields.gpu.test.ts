import { bakeCpu, checkParity, compare, describe, multiply, parseField } from 'noisetile';
import { expect, test } from 'vitest';
import { draw } from '../support/draw.js';
import { usePage } from '../support/page.js';
import { seeded } from '../support/random.js';
import { falseClaims } from './claims.js';
import { randomField } from './random-fields.js';

const page = usePage();

/** NOISETILE_FIELDS=1000 searches longer. */
const COUNT = Number(process.env.NOISETILE_FIELDS ?? 60);
const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);
const fieldOf = (seed: number) => randomField(seeded(seed), 2 + (seed % 3));
const show = (seed: number) =>
  `seed ${seed}: ${JSON.stringify(fieldOf(seed), (_, value) => (ArrayBuffer.isView(value) ? '…' : value))}`;

test('random fields keep the period and the range that describe states', () => {
  const faults = seeds(4 * COUNT).flatMap((seed) =>
    falseClaims(fieldOf(seed), seeded(seed), 20).map((fault) => `${fault}, ${show(seed)}`),
  );
  expect(faults).toEqual([]);
});

test('most of them tile and some do not, so both kinds are tried', () => {
  const tiling = seeds(60).filter((seed) => describe(fieldOf(seed)).tiles.every(Boolean)).length;
  expect(tiling).toBeGreaterThan(15);
  expect(tiling).toBeLessThan(57);
});

test('random fields give on the GPU what they give on the CPU', { timeout: 5000 * COUNT }, async () => {
  const faults = [];
  for (const seed of seeds(COUNT)) {
    const field = fieldOf(seed);
    const image = await draw(page, field, { size: [19, 13] });
    const { fault } = await checkParity(field, image, { tiling: false });
    if (fault) faults.push(`${JSON.stringify(fault)}, ${show(seed)}`);
  }
  expect(faults).toEqual([]);
});

/** Every way in which a chunk turns a hash into a float. */
const FACTORS = [
  ...[1, 2, 3, 4].map((dimensions) => ({ type: 'perlin', dimensions })),
  ...['value', 'white', 'surflet', 'simplex'].map((type) => ({ type, dimensions: 3 })),
  { type: 'voronoi', phase: 0.3 },
  { type: 'bricks', output: 'cell' },
];

// A compiler may merge the constant factors at the ends of the chunks, and flush their product to 0.
test.each(FACTORS)('a faint product of %j keeps its value', async (options) => {
  for (const count of options.output === 'cell' ? [6] : [2, 3]) {
    const [first, second, ...rest] = seeds(count).map((seed) => parseField({ ...options, seed }));
    const field = multiply(first, second, ...rest, 0.005);
    const where = { size: [19, 13], slice: [0.37, 0.61] };
    const expected = await bakeCpu(field, where);
    const largest = Math.max(...expected.data.map(Math.abs));
    expect(largest).toBeGreaterThan(1e-5);
    expect(compare(await draw(page, field, where), expected).maxError).toBeLessThan(1e-4 * largest);
  }
});
