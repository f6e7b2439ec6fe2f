import { fail } from '../../error.js';
import { isParam, type Field, type Param } from '../../graph/field.js';
import type { GraphNode } from '../../graph/kind.js';
import type { Option } from '../../graph/option-types.js';
import { colorKind } from '../color/color.js';
import { constantKind } from './constant.js';

/** A field, or what stands for a constant one: a number, a vector, a `param` or a CSS hex colour. */
export type Operand =
  Field | number | readonly (number | Param)[] | Param<number | readonly number[] | string> | string;

/** An input that may also be a constant. */
export function operand(doc: string, value?: number): Option<GraphNode, Operand> {
  return {
    kind: 'field',
    doc,
    default: value,
    schema: {
      anyOf: [
        { type: 'number' },
        {
          type: 'array',
          minItems: 1,
          maxItems: 4,
          items: { anyOf: [{ type: 'number' }, { type: 'object', required: ['param'] }] },
        },
        { type: 'object', required: ['param'] },
        { type: 'string', pattern: '^#' },
      ],
    },
    parse(given) {
      if (typeof (isParam(given) ? given.default : given) === 'string')
        return { type: colorKind.type, value: given };
      const isConstant = typeof given === 'number' || Array.isArray(given) || isParam(given);
      return isConstant ? { type: constantKind.type, value: given } : given;
    },
  };
}

/** Refuses an input with several channels. */
export function checkScalar({ facts }: GraphNode, path: string): void {
  const channels = facts.ranges.length;
  if (channels > 1)
    fail(path, `this field has ${channels} channels, and one is needed; pick one with the channel node`);
}
