import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT } from '../support/project.js';
import { pages, proseOf } from './pages.js';

test('every link and picture leads somewhere', () => {
  const broken = pages.flatMap((page) =>
    [
      ...proseOf(page)
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/\]\(([^)]+)\)|src="([^"]+)"/g),
    ].flatMap((match) => {
      const [path, anchor] = (match[1] ?? match[2]).split('#');
      if (path.startsWith('http')) return [];
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(CHECKOUT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [`${page}: ${match[0]}`];
    }),
  );
  expect(broken).toEqual([]);
});

function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w\- ]/g, '')
      .replaceAll(' ', '-'),
  );
}
