// Times `bakeCpu` beside that of another checkout, on the main maps of that checkout's presets.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { bakeCpu } from 'noisetile';
import { table } from '../../docs/scripts/figures.js';
import { times, versus } from './cells.js';
import { geometricMean, race } from './measure.js';
import { presetBakes } from './preset-bakes.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'no-wasm': { type: 'boolean' } },
});
const built = (file: string) => resolve(positionals[0] ?? '', 'dist', file);
if (positionals.length !== 1 || !existsSync(built('index.js'))) {
  console.error(
    'Usage: npm run bench:against -- <checkout> [--no-wasm]\n\nRun npm ci in that checkout first.',
  );
  process.exit(2);
}
const other = await import(pathToFileURL(built('index.js')).href);
const { presets } = await import(pathToFileURL(built('presets/index.js')).href);

const rows = [];
const ratios = [];
for (const { name, field, size } of presetBakes(512, [64, 64, 64], presets)) {
  const options = { size, wasm: !values['no-wasm'] };
  const { ours, theirs } = await race({
    ours: () => bakeCpu(field, options),
    theirs: () => other.bakeCpu(field, options),
  });
  rows.push([name, ...versus(ours, theirs)]);
  ratios.push(theirs / ours);
}
console.log(
  table([
    ['Preset', 'This checkout', 'The other', 'Ratio'],
    ...rows,
    ['Geometric mean', '', '', times(geometricMean(ratios))],
  ]),
);
