import type { Param } from 'noisetile';
import { isNode, isRecord, mapValues, rewriter, withOption, type Maps } from './tree.js';

function isParam(value: unknown): value is Param<unknown> {
  return isRecord(value) && !isNode(value) && typeof value.param === 'string';
}

/** An option's value as its control shows it: with each `param` at its default. */
export function plainValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plainValue);
  return isParam(value) ? value.default : value;
}

/** A control's new value, with a `param` wherever the old value had one. */
export function keepParams(before: unknown, value: unknown): unknown {
  if (isParam(before) && typeof value === typeof before.default && !isNode(value)) {
    return { ...before, default: value };
  }
  const alike = Array.isArray(before) && Array.isArray(value) && before.length === value.length;
  return alike ? value.map((item, i) => keepParams(before[i], item)) : value;
}

/** Gives the defaults of the parameters in `value` to all others of the same name, since they must agree. */
export function spreadParams(maps: Maps, value: unknown): Maps {
  const changed = [value].flat(3).filter(isParam);
  const update = (each: unknown): unknown => {
    if (isParam(each)) return changed.find(({ param }) => param === each.param) ?? each;
    return Array.isArray(each) && each.some((item) => update(item) !== item) ? each.map(update) : each;
  };
  const rewrite = rewriter((node) =>
    Object.entries(node).reduce(
      (result, [key, each]) => (update(each) === each ? result : withOption(result, key, update(each))),
      node,
    ),
  );
  return changed.length ? mapValues(maps, rewrite) : maps;
}
