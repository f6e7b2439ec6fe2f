import { fail, join } from '../error.js';
import { type Field, isPlain } from '../graph/field.js';
import { checkKeys } from '../graph/suggest.js';
import { parseField } from '../nodes/fields.js';
import { checkSize, RECIPE_VERSION } from './format.js';

export interface StringifyOptions {
  /** Written as `$schema`, for editors: the path or URL of recipe.schema.json. */
  readonly schema?: string;
}

const LINE_WIDTH = 100;

/** A field as the text of a recipe, laid out for people to read. `parseRecipe` gives the same field back. */
export function stringifyRecipe(field: Field, options: StringifyOptions = {}): string {
  checkKeys(options, ['schema']);
  const recipe = {
    ...(options.schema && { $schema: options.schema }),
    version: RECIPE_VERSION,
    field: toTree(field),
  };
  const text = `${layOut(recipe, '', LINE_WIDTH)}\n`;
  checkSize(text.length);
  return text;
}

/** A checked copy of a field in which nothing is shared, as in JSON, with each `type` first. */
export function toTree(field: Field): unknown {
  const checked = parseField(field);
  checkSize(leastSize(checked));
  const copy = (value: unknown, path: string): unknown => {
    if (Object(value) !== value) return value;
    if (!isPlain(value))
      fail(path, 'pixels and textures cannot go into a recipe; give the path of a PNG file');
    if (Array.isArray(value)) return value.map((item, index) => copy(item, `${path}[${index}]`));
    const entries = Object.entries('type' in value ? { type: value.type, ...(value as object) } : value);
    return Object.fromEntries(entries.map(([key, member]) => [key, copy(member, join(path, key))]));
  };
  return parseField(copy(checked, ''));
}

/** The fewest characters that a value takes. Each use of a shared part is written out, which can double it at every level. */
function leastSize(value: unknown, known = new Map<object, number>()): number {
  if (!isPlain(value)) return 1;
  if (!known.has(value)) {
    const sizes = membersOf(value).map(([label, member]) => label.length + leastSize(member, known));
    known.set(
      value,
      sizes.reduce((a, b) => a + b, 1),
    );
  }
  return known.get(value)!;
}

/** Writes on one line what fits there, and else one member a line. `used` is the width before the value. */
function layOut(value: unknown, indent: string, used: number): string {
  const line = oneLine(value, LINE_WIDTH - used - 1);
  if (line !== undefined) return line;
  if (!isPlain(value)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const lines = membersOf(value).map(
    ([label, member]) => inner + label + layOut(member, inner, (inner + label).length),
  );
  const [start, end] = Array.isArray(value) ? '[]' : '{}';
  return `${start}\n${lines.join(',\n')}\n${indent}${end}`;
}

/** The value on one line, unless that is wider than `room`. */
function oneLine(value: unknown, room: number): string | undefined {
  if (room < 0) return undefined;
  let line = '';
  if (isPlain(value)) {
    for (const [label, member] of membersOf(value)) {
      line += (line && ', ') + label;
      const text = oneLine(member, room - line.length);
      if (text === undefined) return undefined;
      line += text;
    }
    line = Array.isArray(value) ? `[${line}]` : `{ ${line} }`;
  } else line = JSON.stringify(value);
  return line.length <= room ? line : undefined;
}

/** Each member, with the text that goes before it. */
function membersOf(value: object): [string, unknown][] {
  return Object.entries(value).map(([key, member]) => [
    Array.isArray(value) ? '' : `${JSON.stringify(key)}: `,
    member,
  ]);
}
