import { fail, join, show } from '../error.js';
import { isPlain, isRecord } from '../graph/field.js';
import type { NodeKind } from '../graph/kind.js';
import { checkNodeCount } from '../graph/resolve.js';
import { checkKeys, suggest } from '../graph/suggest.js';
import { nodeTypes } from '../nodes/registry.js';
import { hexOfColor } from './css-color.js';
import { isRef } from './expand.js';
import type { RecipeData } from './format.js';
import { COLOR_TEXT, FIELD_REF, isColorText, mapSchema, optionSchema, type Schema } from './schema.js';

const NUMBER: Schema = { type: 'number' };
const FIELD: readonly Schema[] = [{ $ref: FIELD_REF }];

/** Wherever a parameter stands, its default is a number, a list of them or a colour. */
const PARAM: Record<string, Schema> = {
  default: { anyOf: [{ type: 'number', items: NUMBER }, COLOR_TEXT] },
  ...Object.fromEntries(['min', 'max', 'step', 'times', 'plus'].map((key) => [key, NUMBER])),
};

/**
 * Respells a field that a person wrote: numbers and booleans in quotes, types and choices in another letter case,
 * and CSS colours as hex. Each option's schema says what it wants. What cannot be respelled is left for `parseField`
 * to refuse.
 */
export function normalizeField(data: unknown): unknown {
  return normalize(data, FIELD, '', startWalk(false));
}

/** Respells every part of a version 2 recipe. */
export function normalizeRecipe(recipe: RecipeData): RecipeData {
  const walk = startWalk(true);
  const each = (section: 'params' | 'nodes' | 'maps', schemas: readonly Schema[]) => {
    const members: unknown = recipe[section];
    if (!isRecord(members)) return {};
    const entries = Object.entries(members).map(([name, value]) => [
      name,
      normalize(value, schemas, `${section}.${name}`, walk),
    ]);
    return { [section]: Object.fromEntries(entries) };
  };
  return {
    ...recipe,
    ...each('params', [{ properties: PARAM }]),
    ...each('nodes', FIELD),
    ...each('maps', [mapSchema()]),
    ...('field' in recipe && { field: normalize(recipe.field, FIELD, '', walk) }),
    ...('relief' in recipe && { relief: normalize(recipe.relief, [NUMBER], 'relief', walk) }),
  };
}

/** The known kinds, whether a `ref` may stand for a node, and the nodes met so far. */
interface Walk {
  readonly kinds: readonly NodeKind[];
  readonly hasRefs: boolean;
  nodes: number;
}

function startWalk(hasRefs: boolean): Walk {
  return { kinds: nodeTypes().map(({ kind }) => kind), hasRefs, nodes: 0 };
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

  if (walk.hasRefs && isRef(value)) return value;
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
    if ('ref' in node)
      fail(
        join(path, 'ref'),
        'version 1 does not have this key; set "version" to 2, and name the node under "nodes"',
      );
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
  const isColor = choices.some(isColorText);
  // Where only a colour fits, "123456" is hex and not a number.
  const isNumber = types.includes('number') || (types.includes('integer') && !isColor);
  const number = isNumber ? readNumber(text, path) : text;
  return isColor && number === text ? (hexOfColor(text) ?? text) : number;
}

/** A schema, and every one that it offers as a choice. */
function alternatives(schema: Schema): Schema[] {
  return [schema, ...(schema.anyOf ?? schema.oneOf ?? []).flatMap(alternatives)];
}

function itemSchemas(lists: readonly Schema[], index: number): Schema[] {
  return lists.flatMap(({ items }) => (Array.isArray(items) ? items[index] : items) ?? []);
}
