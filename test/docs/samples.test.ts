import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseRecipe } from 'noisetile';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page: string) => readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n');

/** The fenced code blocks of all pages in some languages. */
function samples(...languages: string[]) {
  return pages.flatMap((page) =>
    [...textOf(page).matchAll(/^```(\w+)\n([^]*?)^```/gm)].flatMap(({ 1: language, 2: code, index }) => {
      const line = textOf(page).slice(0, index).split('\n').length;
      return languages.includes(language) ? [{ name: `${basename(page, '.md')}-line-${line}`, code }] : [];
    }),
  );
}

test('every TypeScript sample type-checks', () => {
  const folder = join(root, 'out/samples');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const found = samples('ts', 'js');
  expect(found.length).toBeGreaterThan(10);
  for (const { name, code } of found) writeFileSync(join(folder, `${name}.ts`), `${code}\nexport {};\n`);
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../../tsconfig.json', include: ['.', '../../src/**/*.d.ts'] }),
  );
  const { status, stdout } = spawnSync(
    process.execPath,
    [join(root, 'node_modules/typescript/bin/tsc'), '-p', folder],
    { encoding: 'utf8' },
  );
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

test('every recipe opens', () => {
  const recipes = samples('json', 'jsonc').filter(({ code }) => code.includes('"field"'));
  expect(recipes.length).toBeGreaterThan(0);
  for (const { name, code } of recipes) expect(() => parseRecipe(code), name).not.toThrow();
});

test('every link and picture leads somewhere', () => {
  const broken = pages.flatMap((page) =>
    [
      ...textOf(page)
        .replace(/^```[^]*?^```|`[^`\n]*`/gm, '')
        .matchAll(/\]\(([^)]+)\)|src="([^"]+)"/g),
    ].flatMap((match) => {
      const [path, anchor] = (match[1] ?? match[2]).split('#');
      if (path.startsWith('http')) return [];
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [`${page}: ${match[0]}`];
    }),
  );
  expect(broken).toEqual([]);
});

function anchorsOf(page: string): string[] {
  return [...textOf(page).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w\- ]/g, '')
      .replaceAll(' ', '-'),
  );
}
