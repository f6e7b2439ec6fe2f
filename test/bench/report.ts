import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, type } from 'node:os';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { table } from '../../docs/scripts/figures.js';
import type { Result, Section } from './section.js';

const PAGE = fileURLToPath(new URL('../../docs/performance.md', import.meta.url));

/** A section's table in Markdown, and under it what it was measured on. */
export function report({ columns }: Section, results: readonly Result[]): Promise<string> {
  const rows = [columns, ...results.flatMap((result) => result.rows)];
  const machine = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${type()}, Node ${process.versions.node}`;
  const renderers = [...new Set(results.flatMap(({ renderer }) => renderer ?? []))];
  const drawn = renderers.length ? ` Drawn by ${renderers.map((name) => `\`${name}\``).join(' and ')}.` : '';
  return tidy(`${table(rows)}\n\nMeasured on ${machine}.${drawn}`);
}

/** Puts a report between its section's markers in the performance page, or at the end if it has none yet. */
export async function publish(name: string, { title }: Section, text: string): Promise<void> {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  let page = readFileSync(PAGE, 'utf8');
  if (!page.includes(open)) page += `\n## ${title}\n\n${open}\n${close}\n`;
  const [before, after] = [page.slice(0, page.indexOf(open)), page.slice(page.indexOf(close))];
  writeFileSync(PAGE, await tidy(`${before}${open}\n\n${text}\n${after}`));
}

async function tidy(markdown: string): Promise<string> {
  return format(markdown, { ...(await resolveConfig(PAGE)), parser: 'markdown' });
}
