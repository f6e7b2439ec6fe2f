// Measures the four hashes and rewrites the table in docs/hashes.md: npx tsx docs/scripts/hash-quality.ts
import { readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { hashes } from '../../src/hash/hashes.js';
import { measures, type Measure } from '../../test/hash/measures.js';

const page = new URL('../hashes.md', import.meta.url);
const names = Object.keys(hashes).map((name) => `\`${name}\``);
const rows = [
  ['Measure', 'Limit', ...names],
  ['---', '--:', ...names.map(() => '--:')],
  ...Object.values(measures).map(rowOf),
];
const table = rows.map((cells) => `| ${cells.join(' | ')} |\n`).join('');
const text = readFileSync(page, 'utf8').replace(/^\| Measure .*\n(\|.*\n)*/m, table);
writeFileSync(page, await format(text, { parser: 'markdown' }));

/** A figure over the limit is set in bold. */
function rowOf({ title, limit, of }: Measure): string[] {
  const figures = Object.values(hashes).map((hash) => {
    const figure = of(hash);
    const shown = figure.toFixed(limit < 1 ? 3 : 1);
    return figure > limit ? `**${shown}**` : shown;
  });
  return [title, String(limit), ...figures];
}
