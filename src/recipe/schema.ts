import type { NodeType } from '../graph/kind.js';
import type { Option } from '../graph/option-types.js';
import { nodeTypes } from '../nodes/registry.js';
import { RECIPE_VERSION } from './format.js';

/** The keywords of JSON Schema that reading a recipe follows, and any others. */
export interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly items?: Schema | readonly Schema[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly [keyword: string]: unknown;
}

/** Stands for any field. */
export const FIELD_REF = '#/definitions/field';

/** The JSON Schema (draft 7) of a recipe, with every node type that is registered. */
export function recipeSchema(): Schema {
  const nodes = nodeTypes();
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'noisetile recipe',
    ...closedObject(['version', 'field'], {
      $schema: { type: 'string' },
      version: { description: 'The version of the recipe format.', enum: [RECIPE_VERSION] },
      field: { $ref: FIELD_REF },
    }),
    definitions: {
      field: fieldSchema(nodes.map(({ kind }) => kind.type)),
      ...Object.fromEntries(nodes.map((node) => [`${node.kind.type}-node`, nodeSchema(node)])),
    },
  };
}

/** What an option may hold: its plain value, a list of them for the axes, or a parameter. */
export function optionSchema(option: Option): Schema {
  const single = valueSchema(option);
  const list = (items: Schema) => ({ type: 'array', minItems: 1, maxItems: 4, items });
  const param = (value: Schema) =>
    closedObject(['param', 'default'], { param: { type: 'string' }, default: value });

  const item = option.live ? { anyOf: [single, param(single)] } : single;
  if (!option.perAxis) return item;
  return { anyOf: [item, list(item), ...(option.live ? [param(list(single))] : [])] };
}

/** Choosing by `if` rather than `oneOf` makes an editor report only the faults of the type that is named. */
function fieldSchema(types: string[]): Schema {
  return {
    type: 'object',
    required: ['type'],
    properties: { type: { enum: types } },
    allOf: types.map((type) => ({
      if: { required: ['type'], properties: { type: { const: type } } },
      then: { $ref: `#/definitions/${type}-node` },
    })),
  };
}

function nodeSchema({ kind, summary }: NodeType): Schema {
  const options = Object.entries(kind.options);
  const required = options.filter(([, option]) => option.default === undefined && !option.optional);
  const properties = options.map(([name, option]) => [
    name,
    {
      description: option.doc,
      ...(option.default !== undefined && { default: option.default }),
      ...optionSchema(option),
    },
  ]);
  return closedObject(['type', ...required.map(([name]) => name)], {
    type: { description: summary, const: kind.type },
    ...Object.fromEntries(properties),
  });
}

function valueSchema(option: Option): Schema {
  const { schema } = option as { schema?: Schema };
  if (schema && option.kind !== 'field') return withItems(schema, option);
  switch (option.kind) {
    case 'number':
    case 'integer':
    case 'seed':
      return {
        type: option.kind === 'number' ? 'number' : 'integer',
        minimum: option.min,
        maximum: option.max,
      };
    case 'boolean':
      return { type: 'boolean' };
    case 'choice':
      return { enum: option.choices };
    case 'field':
      // An input's own schema is that of the constants which may stand for a field.
      return schema ? { anyOf: [{ $ref: FIELD_REF }, schema] } : { $ref: FIELD_REF };
    case 'custom':
      return {};
  }
}

/** Describes the items of a custom option's lists by their own options, which may be live. A pair is a tuple. */
function withItems(schema: Schema, option: Option): Schema {
  if (schema.anyOf) return { ...schema, anyOf: schema.anyOf.map((each) => withItems(each, option)) };
  if (schema.type !== 'array' || !option.item) return schema;
  const itemAt = (index: number) => optionSchema({ schema: schema.items, ...option.item!(index) });
  return { ...schema, items: schema.maxItems === 2 ? [itemAt(0), itemAt(1)] : itemAt(0) };
}

function closedObject(required: string[], properties: Record<string, Schema>): Schema {
  return { type: 'object', required, properties, additionalProperties: false };
}
