import { fail, show } from '../../error.js';
import type { Term } from '../../glsl/terms.js';
import type { Param } from '../../graph/field.js';
import type { Option } from '../../graph/option-types.js';
import { live, number, perAxis } from '../../graph/options.js';

type Pair<T> = readonly [T, T];

const end = live(number(undefined, -1e9, 1e9, ''));

/** The two ends of a range of values, in either order. */
export function bounds(
  value: Pair<number> | undefined,
  doc: string,
): Option<Pair<number>, Pair<number | Param> | Param<readonly number[]>, Pair<Term>> {
  return {
    kind: 'custom',
    doc,
    default: value,
    live: true,
    item: () => end,
    schema: {
      type: 'array',
      minItems: 2,
      maxItems: 2,
      items: { anyOf: [{ type: 'number' }, { type: 'object', required: ['param'] }] },
    },
    parse(given, path) {
      if (!Array.isArray(given) || given.length !== 2)
        fail(path, `${show(given)} is not a range; use two numbers, such as [0, 1]`);
      return perAxis(end).parse(given, path);
    },
  };
}
