import { readFileSync, writeFileSync } from 'node:fs';

/** A Markdown table; the first row is its head. */
export function table([head, ...rows]: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/**
 * Puts text between `<!-- name -->` and `<!-- /name -->` in a page of docs/. With a `heading`, a page that lacks
 * those markers gets them in a new section at its end.
 */
export function writeFigures(page: string, name: string, text: string, heading?: string): void {
  const file = new URL(`../${page}`, import.meta.url);
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  let old = readFileSync(file, 'utf8');
  if (heading && !old.includes(open)) old += `\n## ${heading}\n\n${open}\n${close}\n`;
  if (!old.includes(open) || !old.includes(close))
    throw new Error(`docs/${page} has no place for ${name}; add ${open} and ${close}`);
  const [before, after] = [old.slice(0, old.indexOf(open)), old.slice(old.indexOf(close))];
  writeFileSync(file, `${before}${open}\n\n${text.trim()}\n\n${after}`);
}
