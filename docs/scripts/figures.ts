import { readFileSync, writeFileSync } from 'node:fs';

/** A Markdown table; the first row is its head. */
export function table([head, ...rows]: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** Puts text between `<!-- name -->` and `<!-- /name -->` in a page of docs/. */
export function writeFigures(page: string, name: string, text: string): void {
  const file = new URL(`../${page}`, import.meta.url);
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const old = readFileSync(file, 'utf8');
  if (!old.includes(open) || !old.includes(close))
    throw new Error(`docs/${page} has no place for ${name}; add ${open} and ${close}`);
  writeFileSync(
    file,
    `${old.slice(0, old.indexOf(open))}${open}\n\n${text}\n\n${old.slice(old.indexOf(close))}`,
  );
}
