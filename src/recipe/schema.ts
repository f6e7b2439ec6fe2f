import type { NodeType } from '../graph/kind.js';
import type { Option } from '../graph/option-types.js';
import { operand } from '../nodes/math/operand.js';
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

/** A colour as text. The options' own schemas mark one by a pattern that starts like this. */
export const COLOR_TEXT: Schema = { type: 'string', pattern: '^#' };

export function isColorText({ pattern }: Schema): boolean {
  return typeof pattern === 'string' && pattern.startsWith('^#');
}

/** The keys that describe a parameter as a control. */
const CONTROL: Record<string, Schema> = {
  min: { type: 'number' },
  max: { type: 'number' },
  step: { type: 'number', exclusiveMinimum: 0 },
  label: { type: 'string' },
};

/** The JSON Schema (draft 7) of a recipe, with every node type that is registered. */
export function recipeSchema(): Schema {
  const nodes = nodeTypes();
  const byName = (description: string, each: Schema) => ({
    description,
    type: 'object',
    additionalProperties: each,
  });
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'noisetile recipe',
    ...closedObject(['version'], {
      $schema: { type: 'string' },
      version: { description: 'The version of the recipe format.', enum: [1, RECIPE_VERSION] },
      name: { description: 'The name of the material, which its files get.', type: 'string' },
      summary: { description: 'One sentence about the material.', type: 'string' },
      params: byName(
        'The controls. An option uses one as { "param": name }.',
        closedObject(['default'], { default: { type: ['number', 'array', 'string'] }, ...CONTROL }),
      ),
      nodes: byName('Named fields. An input uses one as { "ref": name }.', { $ref: FIELD_REF }),
      maps: byName('The maps of a material, such as color, height and roughness.', mapSchema()),
      relief: {
        description: 'How deep a height of 1 is, in tile widths.',
        anyOf: [{ type: 'number' }, paramSchema({ type: 'number' })],
      },
      field: { $ref: FIELD_REF },
    }),
    oneOf: [{ required: ['field'] }, { required: ['maps'] }],
    if: { properties: { version: { const: 1 } } },
    then: { propertyNames: { enum: ['$schema', 'version', 'field'] } },
    definitions: {
      field: {
        type: 'object',
        if: { required: ['ref'], not: { required: ['type'] } },
        then: closedObject(['ref'], { ref: { description: 'The name of one of "nodes".', type: 'string' } }),
        else: fieldSchema(nodes.map(({ kind }) => kind.type)),
      },
      ...Object.fromEntries(nodes.map((node) => [`${node.kind.type}-node`, nodeSchema(node)])),
    },
  };
  // A recipe may spell a colour in any way that CSS does, which no pattern describes.
  return JSON.parse(JSON.stringify(schema), (_, value: Schema) =>
    value && isColorText(value) ? { type: 'string' } : value,
  );
}

/** What a map may hold: a field, or a constant that stands for one. */
export function mapSchema(): Schema {
  return optionSchema(operand(''));
}

/** What an option may hold: its plain value, a list of them for the axes, or a parameter. */
export function optionSchema(option: Option): Schema {
  const single = valueSchema(option);
  const list = (items: Schema) => ({ type: 'array', minItems: 1, maxItems: 4, items });
  const takesParam = option.live || option.kind === 'number' || option.kind === 'integer';
  const item = takesParam ? { anyOf: [single, paramSchema(single)] } : single;
  if (!option.perAxis) return item;
  return { anyOf: [item, list(item), ...(takesParam ? [paramSchema(list(single))] : [])] };
}

/** A use of a parameter. It has its own `default` unless the recipe's `params` declare it. */
function paramSchema(value: Schema): Schema {
  return closedObject(['param'], {
    param: { type: 'string' },
    default: value,
    times: { type: 'number' },
    plus: { type: 'number' },
    ...CONTROL,
  });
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
  const pair = { ...schema, maxItems: 2, items: [itemAt(0), itemAt(1)] };
  if (schema.maxItems === 2) return pair;
  // A ramp's stop is either a pair or the components of a colour.
  if (schema.minItems === 2) return { anyOf: [pair, { ...schema, minItems: 3, items: itemAt(0) }] };
  return { ...schema, items: itemAt(0) };
}

function closedObject(required: string[], properties: Record<string, Schema>): Schema {
  return { type: 'object', required, properties, additionalProperties: false };
}
