import { fail, show } from '../error.js';
import type { Field, Param } from './field.js';
import type { GraphNode } from './kind.js';
import { suggest } from './suggest.js';
import type { Term } from './terms.js';

/**
 * One option of a node. Validation, the JSON Schema, the reference tables, the playground's controls and
 * the test sweeps all read it. `Value` is what the node gets, `Given` what a user writes, and `Live` what
 * the node's GLSL side gets.
 */
export interface Option<Value = unknown, Given = Value, Live = Value> {
  readonly kind: 'number' | 'integer' | 'seed' | 'boolean' | 'choice' | 'field' | 'custom';
  /** What it does. Where it is empty, the registry takes it from nodes/common-docs.ts. */
  readonly doc: string;
  /** With no default the option is required, unless it is `optional`. */
  readonly default?: unknown;
  readonly optional?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly choices?: readonly string[];
  /** It takes one value, or a list with one for each axis. */
  readonly perAxis?: boolean;
  /** It may be a `param`. */
  readonly live?: boolean;
  /** For a list whose items differ: the option that a `param` at an index stands for. */
  item?(index: number): Option;
  /** The JSON Schema of a custom option, or of what an input takes besides a field. */
  readonly schema?: object;
  /** Checks a value and returns what the node gets. An input returns the field to resolve. */
  parse(value: unknown, path: string): unknown;
  /** Never set: it carries the types. */
  readonly types?: { value: Value; given: Given; live: Live };
}

export type Options = Readonly<Record<string, Option>>;
type Types<O extends Option> = NonNullable<O['types']>;
/** The checked options, with defaults filled in and inputs resolved. */
export type Values<O extends Options> = { readonly [K in keyof O]: Types<O[K]>['value'] };
/** Like `Values`, but a live number may be a GLSL expression. */
export type Terms<O extends Options> = { readonly [K in keyof O]: Types<O[K]>['live'] };
/** What a builder takes. */
export type Given<O extends Options> = { readonly [K in keyof O]?: Types<O[K]>['given'] };

export type PerAxis<T> = T | readonly T[];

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

/** Lets a number be a `param`. */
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
