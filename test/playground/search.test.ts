import { nodeTypes } from 'noisetile';
import { expect, test } from 'vitest';
import { MOTIFS } from '../../examples/playground/model/motifs.js';
import { matchOf } from '../../examples/playground/model/search.js';

const offers = [...MOTIFS, ...nodeTypes().map(({ kind, summary }) => ({ name: kind.type, summary }))];
const best = (text) => offers.reduce((a, b) => (matchOf(b, text) > matchOf(a, text) ? b : a)).name;

test.each([
  ['rotate', 'transform'],
  ['Invert ', 'remap'],
  ['contrast', 'levels'],
  ['tint', 'blend'],
  ['thresh', 'smoothstep'],
  ['vor', 'voronoi'],
  ['leaf', 'leaves'],
])('“%s” finds %s', (text, name) => expect(best(text)).toBe(name));

test('every name finds its own node first', () => {
  for (const { name } of offers) expect(best(name)).toBe(name);
});
