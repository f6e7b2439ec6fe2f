import { fail, join, show } from '../error.js';
import { isPlain, isRecord } from '../graph/field.js';
import type { NodeKind } from '../graph/kind.js';
import { checkNodeCount } from '../graph/resolve.js';
import { checkKeys, suggest } from '../graph/suggest.js';
import { nodeTypes } from '../nodes/registry.js';
import { FIELD_REF, optionSchema, type Schema } from './schema.js';

/** Wherever a parameter stands, its default is a number or a list of them. */
const PARAM: Record<string, Schema> = { default: { type: 'number', items: { type: 'number' } } };

/**
 * Respells a field that a person wrote: numbers and booleans in quotes, and types and choices in another letter case.
 * Each option's schema says what it wants. What cannot be respelled is left for `parseField` to refuse.
 */
export function normalizeField(data: unknown): unknown {
  return normalize(data, [{ $ref: FIELD_REF }], '', { kinds: nodeTypes().map(({ kind }) => kind), nodes: 0 });
}

/** The known kinds, and the nodes met so far. */
interface Walk {
  readonly kinds: readonly NodeKind[];
  nodes: number;
}

/** The number that a text spells, else the text. Separators mean different things in different countries. */
export function readNumber(text: string, path: string): number | string {
  const plain = text.trim().replace('−', '-');
  if (plain.length > 400) return text;
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain)) return Number(plain);
  if (/^[+-]?[\d.]+[,'\s][\d.,'\s]+$/.test(plain)) {
    fail(
      path,
      `${show(text)} is ambiguous; write one number, with a point for decimals and no other separator`,
    );
  }
  return text;
}

function normalize(value: unknown, schemas: readonly Schema[], path: string, walk: Walk): unknown {
  const choices = schemas.flatMap(alternatives);
  if (typeof value === 'string') return respell(value, choices, path);
  if (choices.length === 0 || !isPlain(value)) return value;
  if (!isRecord(value)) {
    return (value as unknown[]).map((item, index) =>
      typeof item === 'number'
        ? item
        : normalize(item, itemSchemas(choices, index), `${path}[${index}]`, walk),
    );
  }

  let shapes = choices.map(({ properties = {} }) => properties);
  if ('param' in value) shapes = [PARAM];
  else if (choices.some(({ $ref }) => $ref === FIELD_REF)) shapes = [propertiesOf(value, path, walk)];
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => {
      const wanted = shapes.flatMap((shape) => (Object.hasOwn(shape, key) ? [shape[key]] : []));
      return [key, normalize(member, wanted, join(path, key), walk)];
    }),
  );
}

/** The schemas of a node's `type` and options. */
function propertiesOf(node: Readonly<Record<string, unknown>>, path: string, walk: Walk) {
  const { kinds } = walk;
  // An oversized recipe is refused now, not after all of it has been respelled.
  checkNodeCount(walk.nodes++, path);
  if (!('type' in node)) {
    const misspelt = Object.keys(node).find((key) => key.trim().toLowerCase() === 'type');
    if (misspelt) checkKeys({ [misspelt]: 0 }, ['type'], path);
    fail(join(path, 'type'), 'missing; name the node, as in "type": "perlin"');
  }
  const types = { enum: kinds.map(({ type }) => type) };
  const type = typeof node.type === 'string' ? respell(node.type, [types], join(path, 'type')) : node.type;
  const kind =
    kinds.find((each) => each.type === type) ??
    fail(join(path, 'type'), `${show(type)} is no node type; ${suggest(type, types.enum)}`);
  const options = Object.entries(kind.options);
  return {
    type: types,
    ...Object.fromEntries(options.map(([name, option]) => [name, optionSchema(option)])),
  } as Record<string, Schema>;
}

function respell(text: string, choices: readonly Schema[], path: string): unknown {
  if (choices.some((choice) => choice.enum?.includes(text))) return text;
  const words = choices.flatMap((choice) => choice.enum ?? []);
  const types = choices.flatMap(({ type }) => type ?? []);
  const folded = text.normalize('NFKC').trim().toLowerCase();
  const matches = new Set(words.filter((word) => String(word).toLowerCase() === folded));
  if (matches.size > 1) fail(path, `${show(text)} is ambiguous; write one of ${[...matches].join(', ')}`);
  if (matches.size === 1) return [...matches][0];
  if (types.includes('boolean') && /^(true|false)$/.test(folded)) return folded === 'true';
  return types.includes('number') || types.includes('integer') ? readNumber(text, path) : text;
}

/** A schema, and every one that it offers as a choice. */
function alternatives(schema: Schema): Schema[] {
  return [schema, ...(schema.anyOf ?? schema.oneOf ?? []).flatMap(alternatives)];
}

function itemSchemas(lists: readonly Schema[], index: number): Schema[] {
  return lists.flatMap(({ items }) => (Array.isArray(items) ? items[index] : items) ?? []);
}
