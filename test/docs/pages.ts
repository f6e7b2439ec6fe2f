import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CHECKOUT } from '../support/project.js';

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(CHECKOUT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const FENCE = /^ *```(.*)\n([^]*?)^ *```/gm;

export const textOf = (page: string) => readFileSync(join(CHECKOUT, page), 'utf8').replaceAll('\r\n', '\n');

/** A page without its fenced code. */
export const proseOf = (page: string) => textOf(page).replace(FENCE, '');

/** Every fenced block of every page. */
export const blocks = pages.flatMap((page) =>
  [...textOf(page).matchAll(FENCE)].map(({ 1: language, 2: code, index, input }) => ({
    name: `${basename(page, '.md')}-line-${input.slice(0, index).split('\n').length}`,
    page,
    heading: input
      .slice(0, index)
      .match(/(?<=^#+ ).+/gm)
      ?.at(-1),
    language,
    code,
  })),
);

/** The blocks in some languages. There must be some, or a test of them would pass for want of work. */
export function samples(...languages: string[]) {
  const found = blocks.filter(({ language }) => languages.includes(language));
  if (found.length === 0) throw new Error(`the docs have no sample in ${languages.join(' or ')}`);
  return found;
}
