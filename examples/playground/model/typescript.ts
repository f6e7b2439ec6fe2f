import { positionalOptions, type Field } from 'noisetile';
import { seeded, type Design } from './design.js';
import { identifier } from './identifier.js';
import { countUses, isNode, isRecord, mapValues, twinFinder } from './tree.js';

const LINE_WIDTH = 100;

/** An argument that the module has to load first. */
class ImageFile {
  constructor(readonly path: string) {}
}

/** A module that exports the maps. Each part that is used twice gets a name. */
export function typeScriptOf({ name, maps, seed }: Design): string {
  const share = twinFinder();
  const roots = mapValues(maps, (field) => share(seeded(field, seed)));
  const imports = new Set<string>();
  const names = new Map<Field, string>();
  const files = new Set<string>();

  function write(value: unknown, indent: string): string {
    const inner = `${indent}  `;
    if (Array.isArray(value))
      return group(
        '[',
        value.map((item) => write(item, inner)),
        ']',
        indent,
      );
    if (!isRecord(value)) return quote(value);
    if (value instanceof ImageFile) return load(value.path);
    if (isNode(value)) return names.get(value) ?? call(value.type, argumentsOf(value), indent);
    if ('param' in value) return call('param', [value.param, value.default], indent);
    return group(
      '{ ',
      Object.entries(value).map(([key, item]) => `${key}: ${write(item, inner)}`),
      ' }',
      indent,
    );
  }

  function load(path: string): string {
    return `pixels${[...files.add(path)].indexOf(path) + 1}`;
  }

  function call(builder: string, values: unknown[], indent: string): string {
    imports.add(builder);
    return group(
      `${builder}(`,
      values.map((value) => write(value, `${indent}  `)),
      ')',
      indent,
    );
  }

  const lines: string[] = [];
  for (const [node, uses] of countUses(Object.values(roots))) {
    if (uses < 2) continue;
    const id = `${node.type}${names.size + 1}`;
    lines.push(`const ${id} = ${write(node, '')};\n`);
    names.set(node, id);
  }
  const members = Object.entries(roots).map(
    ([map, field]) => `  ${/^[a-z]\w*$/i.test(map) ? map : `[${quote(map)}]`}: ${write(field, '  ')},\n`,
  );
  const head = `import ${group('{ ', [...imports].sort(), ' }', '')} from 'noisetile';\n`;
  const decoder = files.size ? "import { decodePng } from 'noisetile/formats';\n" : '';
  const loads = [...files].map(
    (path) => `const ${load(path)} = decodePng(await (await fetch(${quote(path)})).arrayBuffer());\n`,
  );
  return [
    head + decoder,
    [...loads, ...lines].join(''),
    `export const ${identifier(name, 'Maps')} = {\n${members.join('')}};\n`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** What the node's builder takes: its leading options by position, as far as they are given, then the rest. */
function argumentsOf({ type, ...given }: Field): unknown[] {
  const options: Record<string, unknown> = given;
  const values: unknown[] = [];
  if (type === 'image' && typeof options.src === 'string') options.src = new ImageFile(options.src);
  for (const key of positionalOptions(type)) {
    if (options[key] === undefined) break;
    values.push(options[key]);
    delete options[key];
  }
  return Object.keys(options).length ? [...values, options] : values;
}

/** Parts on one line if they fit, else one a line. */
function group(open: string, parts: string[], close: string, indent: string): string {
  const line = open + parts.join(', ') + close;
  if (!line.includes('\n') && indent.length + line.length <= LINE_WIDTH - 20) return line;
  return `${open.trim()}\n${parts.map((part) => `${indent}  ${part},\n`).join('')}${indent}${close.trim()}`;
}

function quote(value: unknown): string {
  return typeof value === 'string' && /^[\w#. -]*$/.test(value) ? `'${value}'` : JSON.stringify(value);
}
