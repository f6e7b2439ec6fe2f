import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

const src = join(import.meta.dirname, '../src');

/** The rows of the table in docs/architecture.md, each with the folders that it names. */
const layers = [
  ...readFileSync(join(src, '../docs/architecture.md'), 'utf8').matchAll(/^\| ((?:`\w+`,? )+)\|/gm),
].map(([, names]) => names.match(/\w+/g)!);
const layerOf = (folder: string) => layers.findIndex((names) => names.includes(folder));
const folderOf = (file: string) => relative(src, dirname(file)).split(sep)[0];

test('the architecture page lists every folder', () => {
  const folders = readdirSync(src, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(layers.flat().sort()).toEqual(folders.map(({ name }) => name).sort());
});

test('imports run one way', () => {
  const files = readdirSync(src, { recursive: true })
    .map((name) => join(src, name))
    .filter((file) => file.endsWith('.ts') && folderOf(file));
  const upward = files.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/from '(\.[^']+)'/g)]
      .map(([, path]) => folderOf(join(dirname(file), path)))
      .filter((folder) => folder !== folderOf(file) && layerOf(folder) >= layerOf(folderOf(file)))
      .map((folder) => `${relative(src, file)} imports from ${folder}`),
  );
  expect(upward).toEqual([]);
});
