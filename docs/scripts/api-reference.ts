import { readFileSync } from 'node:fs';
import { nodeTypes } from 'noisetile';
import * as presets from 'noisetile/presets';
import { type Export, exportsOf } from './exports.js';
import { table } from './figures.js';

const root = new URL('../../', import.meta.url);

/** What the entry points hold that have no exports of their own to list. */
const OTHERS: Record<string, string> = {
  './browser':
    'One file with `noisetile` and its `formats`, `presets` and `engines`, for [a page with no bundler](getting-started.md#a-page-with-no-bundler).',
  './vite/client': 'Types for the imports of the [Vite plugin](integrations.md).',
  './glsl/*': 'GLSL chunks for [glslify](integrations.md).',
  './include/*': 'The same chunks as [plain includes](integrations.md).',
  './recipe.schema.json': 'The JSON Schema of [recipes](recipes.md).',
  './package.json': 'The package’s manifest.',
};

/** The text of docs/api.md. */
export function apiReference(): string {
  const { exports }: { exports: Record<string, { types: string }> } = JSON.parse(
    readFileSync(new URL('package.json', root), 'utf8'),
  );
  const sections = Object.entries(exports)
    .filter(([path]) => !(path in OTHERS))
    .map(([path, { types }]) => {
      const source = new URL(types.replace('dist', 'src').replace('.d.ts', '.ts'), root);
      return `## ${specifier(path)}\n\n${table([['Export', 'Kind', 'Summary'], ...rows(exportsOf(source))])}`;
    });
  const others = Object.entries(OTHERS).map(([path, holds]) => [`\`${specifier(path)}\``, holds]);

  return `${[
    '# API reference',
    '<!-- Written by `npm run docs -- api` from the doc comments in src/. -->',
    'Every export, by entry point. Your editor shows the full types and comments, and [Nodes](nodes.md) has each node’s options.',
    ...sections,
    '## Other entry points',
    table([['Path', 'Holds'], ...others]),
  ].join('\n\n')}\n`;
}

function specifier(path: string): string {
  return path.replace('.', 'noisetile');
}

/** Functions and values come first, then nodes and presets, then types, each by name. */
function rows(exports: readonly Export[]): string[][] {
  const kinds = ['function', 'class', 'value', 'node', 'preset', 'type'];
  return exports
    .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
    .map(row)
    .sort((a, b) => kinds.indexOf(a[1]) - kinds.indexOf(b[1]));
}

function row(entry: Export): string[] {
  const { name, kind, parameters, doc } = entry;
  const node = nodeTypes().find((each) => each.kind.type === name);
  if (node) return [`[\`${name}\`](nodes.md#${name})`, 'node', firstSentence(doc || node.summary)];
  const preset = Object.values(presets.presets).find((each) => each === Reflect.get(presets, name));
  if (preset) return [`\`${name}\``, 'preset', firstSentence(preset.summary)];
  return [
    `\`${name}${parameters ? `(${parameters.join(', ')})` : ''}\``,
    kind,
    firstSentence(doc) || outline(entry),
  ];
}

/** What an interface holds, for one that has no comment. */
function outline({ members = [], bases = [] }: Export): string {
  const sentence = (opening: string, names: readonly string[]) =>
    names.length ? [`${opening} ${names.map((name) => `\`${name}\``).join(', ')}.`] : [];
  return [...sentence('Has', members), ...sentence('Builds on', bases)].join(' ');
}

/** Ready for a table's cell. */
function firstSentence(text: string): string {
  const [sentence] = text.split(/(?<=\.) (?=[A-Z`@])/);
  return sentence.replaceAll('|', '\\|');
}
