import { readFileSync } from 'node:fs';
import { table, writeFigures } from '../../docs/scripts/figures.js';

/** The rows of the README's table, by the section that each sums up. `peer` is for a table that names none. */
const SUMMARIES: Record<string, { work: string; peer?: string }> = {
  shaders: { work: 'A composed function in a shader' },
  baker: { work: '`baker.bake` of fBm' },
  'presets-gpu': { work: '`baker.bake` of the presets', peer: 'one plain draw of our own shader' },
  cpu: { work: '`bakeCpu` in Node' },
  sampler: { work: '`createSampler`' },
};

interface Case {
  readonly work: string;
  readonly peer: string;
  readonly ratio: number;
}

/** Writes the README's speed table from the tables in docs/performance.md, so the two always agree. */
export function publishSummary(): void {
  const page = readFileSync(new URL('../../docs/performance.md', import.meta.url), 'utf8');
  writeFigures('../README.md', 'bench:summary', summarise(page));
}

/** One row for each kind of work: the range of its ratios, and the cases in which we are slower. */
export function summarise(page: string): string {
  const rows = Object.entries(SUMMARIES).map(([section, { work, peer }]) => {
    const cases = casesOf(readTable(page, section));
    if (!cases.length) throw new Error(`the table of "${section}" has no Ratio or Gain column to sum up`);
    const ratios = cases.map(({ ratio }) => ratio);
    const range = new Set([Math.min(...ratios), Math.max(...ratios)]);
    const peers = peer ?? [...new Set(cases.map((each) => each.peer))].join('; ');
    return [work, peers, [...range].map((ratio) => `${ratio}×`).join(' to '), losses(cases)];
  });
  return table([['Work', 'Against', 'Times as fast', 'Where noisetile is slower'], ...rows]);
}

/** The rows of a section's table, as cells by column name. */
function readTable(page: string, section: string): Record<string, string>[] {
  const text = page.split(new RegExp(`<!-- /?bench:${section} -->`))[1] ?? '';
  const [head, , ...rows] = text
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) => line.split(/\s*\|\s*/).slice(1, -1));
  return rows.map((cells) => Object.fromEntries(head.map((name, column) => [name, cells[column]])));
}

/** Where one piece of work was timed against several forms of a peer, only the peer's best form counts. */
function casesOf(rows: readonly Record<string, string>[]): Case[] {
  const best = new Map<string, Case>();
  for (const row of rows) {
    const [work] = Object.values(row);
    const peer = row.Peer ?? '';
    // A shader that computes nothing shows the cost of the readback. It is not a peer.
    if (peer.startsWith('no noise')) continue;
    // A cell may hold one ratio for each renderer.
    for (const [renderer, text] of ((row.Ratio ?? row.Gain)?.match(/[\d.]+(?=×)/g) ?? []).entries()) {
      const key = `${work} ${renderer}`;
      const ratio = Number(text);
      if (ratio < (best.get(key)?.ratio ?? Infinity)) best.set(key, { work, peer, ratio });
    }
  }
  return [...best.values()];
}

function losses(cases: readonly Case[]): string {
  const lost = cases.filter(({ ratio }) => ratio < 1);
  if (lost.length > 2) return `${lost.length} of ${cases.length} cases`;
  return lost.map(({ work, ratio }) => `${work} (${ratio}×)`).join('; ') || 'in no measured case';
}
