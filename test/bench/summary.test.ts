import { expect, test } from 'vitest';
import { table } from '../../docs/scripts/figures.js';
import { summarise } from './summary.js';

const section = (name, rows) => `<!-- bench:${name} -->\n\n${table(rows)}\n\n<!-- /bench:${name} -->\n`;
const versus = (name, ...rows) => section(name, [['Work', 'Peer', 'Ratio'], ...rows]);

const page = [
  versus('shaders', ['fBm', 'a', '1.50×'], ['cells', 'b', '0.77×']),
  versus('baker', ['fBm', 'a, RGBA', '3.50×'], ['fBm', 'a, R', '2.25×'], ['fBm', 'no noise', '0.50×']),
  section('presets-gpu', [
    ['Preset', 'Gain'],
    ['wood', '0.70× / 0.90×'],
    ['rust', '0.80× / 1.25×'],
  ]),
  versus('cpu', ['fBm', 'c', '16.2×']),
  versus('sampler', ['fBm', 'c', '1.20×']),
].join('\n');

test('the summary quotes the best form of each peer, and says where we are slower', () => {
  const summary = summarise(page);
  expect(summary).toContain('| a; b | 0.77× to 1.5× | cells (0.77×) |');
  expect(summary).toContain('| a, R | 2.25× | in no measured case |');
  expect(summary).toContain('| 0.7× to 1.25× | 3 of 4 cases |');
});

test('a table without ratios is an error', () => {
  expect(() => summarise(page.replace('Gain', 'Other'))).toThrow('"presets-gpu" has no Ratio');
});
