import { NODE_GROUPS, nodeTypes, positionalOptions, type Field, type NodeType, type Option } from 'noisetile';
import { table } from './figures.js';
import { NODE_GUIDES } from './node-guides.js';

const INTRODUCTION = `# Nodes

<!-- Written from the registry by \`npm run docs\`. -->

Each node has a builder of its name, and is a \`type\` in recipes. Each picture is one tile of the example beside it, with
the declared range from black to white. [Formulas](formulas.md) says what the nodes compute.

Each option is listed with its default, and one in **bold** is required. One marked *per axis* may also be a list with a
value for each axis. Any number may be a \`param\`: in an option marked *live* it becomes a uniform, and elsewhere it is
built into the shader.`;

/** Options that many nodes have. They are explained once, and a node gives only their names and defaults. */
const SHARED_OPTIONS: readonly SharedOptions[] = [
  {
    title: 'Lattice options',
    options: optionsOf('perlin', ['frequency', 'dimensions', 'tiling', 'period', 'seed', 'hash', 'phase']),
  },
  { title: 'Fractal options', options: optionsOf('fbm').filter(([name]) => name !== 'source') },
  { title: 'Pattern options', options: optionsOf('checker', ['softness', 'output']) },
  { title: 'Stripe options', options: optionsOf('lines', ['frequency', 'direction']) },
  { title: 'Operands', options: optionsOf('add') },
  { title: 'Colour options', options: optionsOf('blend', ['space']) },
];

type NamedOption = readonly [name: string, option: Option];

interface SharedOptions {
  readonly title: string;
  readonly options: readonly NamedOption[];
}

/** The text of docs/nodes.md. */
export function nodeReference(): string {
  const groups = Object.entries(NODE_GROUPS)
    .map(([group, title]) => ({ title, nodes: nodeTypes().filter((node) => node.group === group) }))
    .filter(({ nodes }) => nodes.length);
  const index = groups.map(({ title, nodes }) => [
    title,
    nodes.map(({ kind }) => link(kind.type)).join(', '),
  ]);
  const shared = SHARED_OPTIONS.flatMap(({ title, options }) => [
    `### ${title}`,
    options.map(explain).join('\n'),
  ]);
  const sections = groups.flatMap(({ title, nodes }) => [`## ${title}`, ...nodes.map(section)]);
  const contents = table([['Group', 'Nodes'], ...index]);
  return `${[INTRODUCTION, contents, '## Shared options', ...shared, ...sections].join('\n\n')}\n`;
}

function section({ kind, summary, examples }: NodeType): string {
  const options = Object.entries(kind.options);
  const own = options.filter((option) => !SHARED_OPTIONS.some((shared) => findIn(shared, option)));
  return [
    `### ${kind.type}`,
    `<img src="images/nodes/${kind.type}.png" width="128" height="128" align="right" alt="One tile of ${kind.type}">`,
    summary,
    `\`${call(examples()[0])}\``,
    [...own.map(explain), ...SHARED_OPTIONS.flatMap((shared) => listShared(shared, options))].join('\n'),
    ...(kind.type in NODE_GUIDES ? [NODE_GUIDES[kind.type]] : []),
  ].join('\n\n');
}

/** The list item that gives an option in full. */
function explain([name, option]: NamedOption): string {
  const values = valuesOf(option);
  return `- ${nameAndDefault(name, option)}${values && ` (${values})`}. ${option.doc}`;
}

/** The list item that names a node's shared options, with their values only where those differ for this node. */
function listShared(shared: SharedOptions, options: readonly NamedOption[]): string[] {
  const names = options.flatMap(([name, option]) => {
    const explained = findIn(shared, [name, option]);
    if (!explained) return [];
    const values = valuesOf(option);
    return nameAndDefault(name, option) + (values === valuesOf(explained) ? '' : ` (${values})`);
  });
  const anchor = shared.title.toLowerCase().replaceAll(' ', '-');
  return names.length ? [`- [${shared.title}](#${anchor}): ${names.join(', ')}.`] : [];
}

/** The shared option that has the same name and meaning, if there is one. */
function findIn({ options }: SharedOptions, [name, { doc }]: NamedOption): Option | undefined {
  return options.find(([otherName, other]) => otherName === name && other.doc === doc)?.[1];
}

/** The options of a node: all of them, or those named. */
function optionsOf(type: string, names?: readonly string[]): NamedOption[] {
  return nodeTypes()
    .filter(({ kind }) => kind.type === type)
    .flatMap(({ kind }) => Object.entries(kind.options))
    .filter(([name]) => names?.includes(name) ?? true);
}

function nameAndDefault(name: string, option: Option): string {
  if (option.default !== undefined) return `\`${name}: ${call(option.default)}\``;
  return option.optional ? `\`${name}\`` : `**\`${name}\`**`;
}

/** What an option accepts, apart from what its default already shows. */
function valuesOf(option: Option): string {
  const { kind, min = 0, max = 0, choices = [], schema } = option;
  const otherChoices = choices.filter((each) => each !== option.default).map((each) => `\`${each}\``);
  const values = {
    number: limits(min, max),
    integer: `whole, ${limits(min, max)}`,
    seed: '',
    boolean: '',
    choice: `${option.default === undefined ? '' : 'or '}${otherChoices.join(', ')}`,
    field: schema ? 'field or constant' : 'field',
    custom: '',
  }[kind];
  return [values, option.perAxis && '*per axis*', option.live && '*live*'].filter(Boolean).join(', ');
}

/** Limits of a million or more only guard against overflow, so they are left to the error messages. */
function limits(min: number, max: number): string {
  if (max < 1e6) return min === -max ? `±${max}` : `${min}..${max}`;
  return min === -max ? '' : min > 0 && min < 0.01 ? 'above 0' : `from ${min}`;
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
