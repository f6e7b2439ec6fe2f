import { cpus, type } from 'node:os';
import { format } from 'prettier';
import { table, writeFigures } from '../../docs/scripts/figures.js';
import type { Result, Section } from './section.js';

/** A section's table in Markdown, and under it what it was measured on. */
export function report({ columns }: Section, results: readonly Result[]): Promise<string> {
  const rows = [columns, ...results.flatMap((result) => result.rows)];
  const machine = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${type()}, Node ${process.versions.node}`;
  const names = results.flatMap(({ renderer }) => renderer ?? []);
  const renderers = [
    ...new Set(names.flatMap((name) => name.match(/llvmpipe \(.*?\)|SwiftShader/g) ?? name)),
  ];
  const drawn = renderers.length ? ` Drawn by ${renderers.join(' and ')}.` : '';
  // Lined up, since it is read in a terminal too.
  return format(`${table(rows)}\n\nMeasured on ${machine}.${drawn}`, { parser: 'markdown' });
}

/** Puts a report between its section's markers in the performance page, or at the end if it has none yet. */
export function publish(name: string, { title }: Section, text: string): void {
  writeFigures('performance.md', `bench:${name}`, text, title);
}
