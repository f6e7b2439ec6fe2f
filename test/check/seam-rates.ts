/** Prints the table of docs/checking.md: how often `measureSeams` reports a seam. Run it with `npm run bench:seams`. */
import { bakeCpu, measureSeams } from 'noisetile';
import { crossFaded, NOISES, PATTERNS } from './seam-families.js';

/** Each column's seeds, and the size that it bakes a seed at. */
const COLUMNS = {
  '16²': { seeds: 1000, sizeOf: () => 16 },
  '32² to 96²': { seeds: 260, sizeOf: (seed) => 32 + (seed % 65) },
  '256²': { seeds: 70, sizeOf: () => 256 },
};

const heads = Object.entries(COLUMNS).map(([sizes, { seeds }]) => `Of ${seeds} at ${sizes}`);
console.log(`| Images | ${heads.join(' | ')} |\n| --- | --: | --: | --: |`);
for (const [name, fieldOf] of Object.entries({ ...NOISES, ...PATTERNS })) {
  await row(`Tiling: ${name}`, async (seed, size) =>
    measureSeams(await bakeCpu(fieldOf(seed, true), { size })),
  );
}
for (const [name, fieldOf] of Object.entries(NOISES)) {
  await row(`Not tiling: ${name}`, async (seed, size) =>
    measureSeams(await bakeCpu(fieldOf(seed, false), { size })),
  );
}
await row('Cross-faded', async (seed, size) => measureSeams(await crossFaded(seed, size), { axes: ['x'] }));

async function row(name, measure) {
  const cells = [];
  for (const { seeds, sizeOf } of Object.values(COLUMNS)) {
    let seams = 0;
    for (let seed = 0; seed < seeds; seed++)
      if (!(await measure(1000 + seed, sizeOf(seed))).seamless) seams++;
    cells.push(seams);
  }
  console.log(`| ${name} | ${cells.join(' | ')} |`);
}
