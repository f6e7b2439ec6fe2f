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

/** Each source file, with the files that it imports. */
const imports = new Map(
  readdirSync(src, { recursive: true })
    .map((name) => join(src, name))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => [file, importsOf(file, readFileSync(file, 'utf8'))]),
);

test('the architecture page lists every folder', () => {
  const folders = readdirSync(src, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(layers.flat().sort()).toEqual(folders.map(({ name }) => name).sort());
});

test('imports run one way', () => {
  const upward = [...imports]
    .filter(([file]) => folderOf(file))
    .flatMap(([file, targets]) =>
      targets
        .map(folderOf)
        .filter((folder) => folder !== folderOf(file) && layerOf(folder) >= layerOf(folderOf(file)))
        .map((folder) => `${relative(src, file)} imports from ${folder}`),
    );
  expect(upward).toEqual([]);
});

test('no files import each other in a circle, not even for types', () => {
  const circles = circlesIn(imports).map((circle) => circle.map((file) => relative(src, file)).join(' → '));
  expect(circles).toEqual([]);
});

test('every form of import is seen, and so is a circle', () => {
  const source =
    "import type { A } from './a.js';\nexport * from './b.js';\nimport './c.js';\ntype D = import('./d.js').D;";
  expect(importsOf(join(src, 'x.ts'), source)).toEqual([...'abcd'].map((name) => join(src, `${name}.ts`)));
  expect(circlesIn(new Map(Object.entries({ a: ['b'], b: ['c', 'd'], c: ['b'] })))).toEqual([
    ['b', 'c', 'b'],
  ]);
});

/** The files of the project that a module imports. */
function importsOf(file: string, source: string): string[] {
  return [...source.matchAll(/(?:from |import |import\()'(\.[^'?]+)[^']*'/g)].map(([, path]) =>
    join(dirname(file), path.replace(/\.js$/, '.ts')),
  );
}

/** A depth-first search, which finds at least one circle in each group of files that has any. */
function circlesIn(graph: Map<string, string[]>): string[][] {
  const circles: string[][] = [];
  const seen = new Set<string>();
  const visit = (file: string, path: string[]) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file]);
    if (seen.has(file)) return;
    seen.add(file);
    for (const target of new Set(graph.get(file))) visit(target, [...path, file]);
  };
  for (const file of graph.keys()) visit(file, []);
  return circles;
}
