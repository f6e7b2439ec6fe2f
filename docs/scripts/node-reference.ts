import { NODE_GROUPS, nodeTypes, positionalOptions, type Field, type NodeType, type Option } from 'noisetile';
import { table } from './figures.js';
import { NODE_GUIDES } from './node-guides.js';

const INTRODUCTION = `# Nodes

<!-- Written from the registry by \`npm run docs\`. -->

Each node has a builder of its name, and is a \`type\` in recipes. Each picture is one tile of the example beside it, with
the declared range from black to white. [Formulas](formulas.md) says what the nodes compute.

The tables give each option with its default; one in **bold** is required. One marked *per axis* may also be a list with a value for each axis. Any
number may be a \`param\`: in an option marked *live* it becomes a uniform, and elsewhere it is built into the shader.`;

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
  const rows = Object.entries(kind.options).map(([name, option]) => row(name, option));
  return [
    `### ${kind.type}`,
    `<img src="images/nodes/${kind.type}.png" width="128" height="128" align="right" alt="One tile of ${kind.type}">`,
    summary,
    `\`${call(examples()[0])}\``,
    '<br clear="right">',
    table([['Option', 'Takes', 'Meaning'], ...rows]),
    ...(kind.type in NODE_GUIDES ? [NODE_GUIDES[kind.type]] : []),
  ].join('\n\n');
}

function row(name: string, option: Option): string[] {
  const marks = [option.perAxis && '*per axis*', option.live && '*live*'];
  const takes = [valuesOf(option), ...marks].filter(Boolean).join(', ');
  return [nameAndDefault(name, option), takes, option.doc.replaceAll('|', '\\|')];
}

function nameAndDefault(name: string, option: Option): string {
  if (option.default !== undefined) return `\`${name}: ${call(option.default)}\``;
  return option.optional ? `\`${name}\`` : `**\`${name}\`**`;
}

function valuesOf({ kind, min = 0, max = 0, choices, schema }: Option): string {
  return {
    number: limits(min, max),
    integer: `whole, ${limits(min, max)}`,
    seed: 'integer',
    boolean: 'boolean',
    choice: choices?.map((each) => `\`${each}\``).join(', ') ?? '',
    field: schema ? 'field or constant' : 'field',
    custom: '',
  }[kind];
}

/** Limits of a million or more only guard against overflow, so they are left to the error messages. */
function limits(min: number, max: number): string {
  if (max < 1e6) return min === -max ? `±${max}` : `${min}..${max}`;
  return min === -max ? 'number' : min > 0 && min < 0.01 ? 'above 0' : `from ${min}`;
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
