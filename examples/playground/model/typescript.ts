import { positionalOptions, type Field } from 'noisetile';
import { controlsOf } from './controls.js';
import { seeded, type Design } from './design.js';
import { identifier } from './identifier.js';
import { definitionOf } from './material.js';
import { isParam, type AnyParam } from './params.js';
import { countUses, isNode, isRecord, mapValues, nodeSharer, type Maps } from './tree.js';

const LINE_WIDTH = 100;

/** An argument that the module has to load first. */
class ImageFile {
  constructor(readonly path: string) {}
}

/** A module that exports the material, or the plain fields. Each part that is named or used twice gets a constant. */
export function typeScriptOf(design: Design): string {
  const { name, seed } = design;
  const definition = design.isMaterial ? definitionOf(design) : undefined;
  const share = nodeSharer();
  const maps =
    (definition?.maps as Maps | undefined) ?? mapValues(design.maps, (field) => seeded(field, seed));
  const roots = mapValues(maps, share);
  const nodes = mapValues(definition?.nodes ?? {}, share);
  const paramIds = new Map<string, string>();
  const ids = new Set<string>();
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
    if (isParam(value)) return use(value, indent);
    return group(
      '{ ',
      Object.entries(value).map(([key, item]) => `${keyOf(key)}: ${write(item, inner)}`),
      ' }',
      indent,
    );
  }

  function use({ param, times = 1, plus = 0 }: AnyParam, indent: string): string {
    const id = paramIds.get(param) as string;
    if (times === 1 && plus === 0) return id;
    imports.add('scaleParam');
    return group('scaleParam(', [id, String(times), ...(plus ? [String(plus)] : [])], ')', indent);
  }

  /** Declares a constant, under a name that no other has. */
  function declare(wished: string, code: string): string {
    let id = wished;
    for (let number = 2; ids.has(id); number++) id = wished + number;
    ids.add(id);
    lines.push(`const ${id} = ${code};\n`);
    return id;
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
  for (const { param, default: value, ...options } of controlsOf(design)) {
    const code = call('param', [param, value, ...(Object.keys(options).length ? [options] : [])], '');
    paramIds.set(param, declare(identifier(param, 'Param'), code));
  }
  for (const [node, uses] of countUses([...Object.values(roots), ...Object.values(nodes)])) {
    const given = Object.keys(nodes).find((key) => nodes[key] === node);
    if (uses < 2 && !given) continue;
    names.set(
      node,
      declare(given ? identifier(given, 'Node') : `${node.type}${names.size + 1}`, write(node, '')),
    );
  }
  const exported = definition
    ? `${identifier(name, 'Material')} = ${call('material', [withoutEmpty({ ...definition, nodes, maps: roots })], '')}`
    : `${identifier(name, 'Maps')} = ${write(roots, '')}`;
  const head = `import ${group('{ ', [...imports].sort(), ' }', '')} from 'noisetile';\n`;
  const decoder = files.size ? "import { decodePng } from 'noisetile/formats';\n" : '';
  const loads = [...files].map(
    (path) => `const ${load(path)} = decodePng(await (await fetch(${quote(path)})).arrayBuffer());\n`,
  );
  return [head + decoder, [...loads, ...lines].join(''), `export const ${exported};\n`]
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

function withoutEmpty(options: object): object {
  return Object.fromEntries(
    Object.entries(options).filter(([, value]) => typeof value !== 'object' || Object.keys(value).length),
  );
}

function keyOf(key: string): string {
  return /^[a-z]\w*$/i.test(key) ? key : `[${quote(key)}]`;
}

function quote(value: unknown): string {
  return typeof value === 'string' && /^[\w#. -]*$/.test(value) ? `'${value}'` : JSON.stringify(value);
}
