// Measures the four hashes, and writes the table of docs/hashes.md.
import { hashes } from '../../src/hash/hashes.js';
import { measures, type Measure } from '../../test/hash/measures.js';
import { table, writeFigures } from './figures.js';

const head = ['Measure', 'Limit', ...Object.keys(hashes).map((name) => `\`${name}\``)];
writeFigures('hashes.md', 'quality', table([head, ...Object.values(measures).map(rowOf)]));

/** A figure over the limit is set in bold. */
function rowOf({ title, limit, of }: Measure): string[] {
  const figures = Object.values(hashes).map((hash) => {
    const figure = of(hash);
    const shown = figure.toFixed(limit < 1 ? 3 : 1);
    return figure > limit ? `**${shown}**` : shown;
  });
  return [title, String(limit), ...figures];
}
