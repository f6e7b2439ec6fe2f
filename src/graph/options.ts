import { fail, show } from '../error.js';
import type { Field, Param } from './field.js';
import type { GraphNode } from './kind.js';
import { suggest } from './suggest.js';
import type { Term } from '../glsl/terms.js';
import type { Option, PerAxis } from './option-types.js';

/** A number from `min` to `max`. */
export function number(value: number | undefined, min: number, max: number, doc = ''): Option<number> {
  return bounded('number', value, min, max, doc);
}

/** A whole number from `min` to `max`. */
export function integer(value: number | undefined, min: number, max: number, doc = ''): Option<number> {
  return bounded('integer', value, min, max, doc);
}

/** Any 32-bit integer, signed or unsigned. */
export function seed(doc = ''): Option<number, number | Param, Term> {
  return live(bounded('seed', 0, -(2 ** 31), 2 ** 32 - 1, doc));
}

export function boolean(value: boolean, doc = ''): Option<boolean> {
  const parse = (given: unknown, path: string) =>
    typeof given === 'boolean' ? given : fail(path, `${show(given)} is not a boolean; use true or false`);
  return { kind: 'boolean', doc, default: value, parse };
}

/** One of some words. The first is the default. */
export function choice<const Word extends string>(choices: readonly Word[], doc = ''): Option<Word> {
  const parse = (given: unknown, path: string) =>
    choices.includes(given as Word)
      ? given
      : fail(path, `${show(given)} is unknown; ${suggest(given, choices)}`);
  return { kind: 'choice', doc, default: choices[0], choices, parse };
}

/** Another field. */
export function input(doc: string): Option<GraphNode, Field> {
  return { kind: 'field', doc, parse: (given) => given };
}

/** Lets a `param` in a number be a uniform. */
export function live(option: Option<number>): Option<number, number | Param, Term> {
  return { ...(option as Option<never>), live: true };
}

/** Lets an option be left out; the node then gets `undefined`. */
export function optional<V, G, L>(option: Option<V, G, L>): Option<V | undefined, G, L | undefined> {
  return { ...option, default: undefined, optional: true };
}

/** Lets an option be a list with a value for each axis. The node reads it with `spread`. */
export function perAxis<V, G, L>(
  option: Option<V, G, L>,
): Option<PerAxis<V>, PerAxis<G> | (Param extends G ? Param<readonly number[]> : never), PerAxis<L>> {
  const parse = (given: unknown, path: string) => {
    if (!Array.isArray(given)) return option.parse(given, path);
    if (given.length < 1 || given.length > 4)
      fail(path, `${show(given)} has ${given.length} values; give 1 to 4`);
    return Array.from(given, (item, axis) => option.parse(item, `${path}[${axis}]`));
  };
  return { ...(option as Option<never>), perAxis: true, parse };
}

/** A per-axis option as a list of `count` values. */
export function spread<T>(value: PerAxis<T>, count: number, path = ''): T[] {
  if (!Array.isArray(value)) return Array<T>(count).fill(value as T);
  if (value.length !== count)
    fail(path, `${show(value)} does not fit ${count}D; give one value, or a list of ${count}`);
  return value as T[];
}

function bounded(
  kind: Option['kind'],
  value: number | undefined,
  min: number,
  max: number,
  doc: string,
): Option<number> {
  const parse = (given: unknown, path: string) => {
    const whole = kind !== 'number';
    if (typeof given === 'number' && given >= min && given <= max && !(whole && given % 1)) return given;
    return fail(
      path,
      `${show(given)} is not allowed; use a ${whole ? 'whole ' : ''}number from ${min} to ${max}`,
    );
  };
  return { kind, doc, default: value, min, max, parse };
}
