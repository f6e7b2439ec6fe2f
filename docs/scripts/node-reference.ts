import { NODE_GROUPS, nodeTypes, positionalOptions, type Field, type NodeType, type Option } from 'noisetile';
import { table } from './figures.js';

const INTRODUCTION = `# Nodes

<!-- Written from the registry by \`npm run docs\`. -->

Each node has a builder of its name, and is a \`type\` in recipes. An option marked *live* may be a
[\`param\`](fields.md#live-parameters), and one marked *per axis* may be a list. Each picture is one tile of the
example beside it, with the declared range from black to white. [Formulas](formulas.md) says what the nodes compute.`;

/** The text of docs/nodes.md. */
export function nodeReference(): string {
  const groups = Object.entries(NODE_GROUPS)
    .map(([group, title]) => ({ title, nodes: nodeTypes().filter((node) => node.group === group) }))
    .filter(({ nodes }) => nodes.length);
  const index = groups.map(({ title, nodes }) => [
    title,
    nodes.map(({ kind }) => link(kind.type)).join(', '),
  ]);
  const sections = groups.flatMap(({ title, nodes }) => [`## ${title}`, ...nodes.map(section)]);
  return `${[INTRODUCTION, table([['Group', 'Nodes'], ...index]), ...sections].join('\n\n')}\n`;
}

function section({ kind, summary, examples }: NodeType): string {
  const rows: string[][] = [];
  /** The options that an earlier node has too, by that node. */
  const shared = new Map<string, string[]>();
  for (const [name, option] of Object.entries(kind.options)) {
    const cells = row(name, option);
    const first = nodeTypes().find(
      (node) => name in node.kind.options && row(name, node.kind.options[name]).join() === cells.join(),
    );
    const type = first?.kind.type ?? kind.type;
    if (type === kind.type || option.kind === 'field') rows.push(cells);
    else shared.set(type, [...(shared.get(type) ?? []), `\`${name}\``]);
  }
  return [
    `### ${kind.type}`,
    `<img src="images/nodes/${kind.type}.png" width="128" height="128" align="right" alt="One tile of ${kind.type}">`,
    summary,
    `\`${call(examples()[0])}\``,
    ...[...shared].map(([type, names]) => `As on ${link(type)}: ${names.join(', ')}.`),
    '<br clear="right">',
    ...(rows.length ? [table([['Option', 'Takes', 'Default', 'Meaning'], ...rows])] : []),
  ].join('\n\n');
}

function row(name: string, option: Option): string[] {
  const marks = [option.perAxis && 'per axis', option.live && 'live'].filter(Boolean).join(', ');
  const fallback =
    option.default === undefined ? (option.optional ? '' : 'required') : `\`${call(option.default)}\``;
  const takes = [valuesOf(option), marks && `*${marks}*`].filter(Boolean).join('; ');
  return [`\`${name}\``, takes, fallback, option.doc.replaceAll('|', '\\|')];
}

function valuesOf({ kind, min = 0, max = 0, choices, schema }: Option): string {
  const numbers =
    min === -max ? `±${max < 1e6 ? max : max.toExponential().replace('+', '')}` : `${min} to ${max}`;
  return {
    number: numbers,
    integer: `whole, ${numbers}`,
    seed: '32 bits',
    boolean: '`true`, `false`',
    choice: choices?.map((each) => `\`'${each}'\``).join(', ') ?? '',
    field: schema ? 'a field, a number or a hex colour' : 'a field',
    custom: '',
  }[kind];
}

function link(type: string): string {
  return `[\`${type}\`](#${type})`;
}

/** A value as it is written with the builders. */
function call(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (Array.isArray(value)) return `[${value.map(call).join(', ')}]`;
  if (typeof value !== 'object' || !value) return String(value);
  if (!('type' in value)) return 'pixels';
  const { type, ...options } = value as Field;
  const keys = Object.keys(options);
  const positional = positionalOptions(type).filter((key) => key in options);
  const named = keys.filter((key) => !positional.includes(key)).map((key) => `${key}: ${call(options[key])}`);
  return `${type}(${[...positional.map((key) => call(options[key])), ...(named.length ? [`{ ${named.join(', ')} }`] : [])].join(', ')})`;
}
