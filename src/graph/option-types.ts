import type { Param } from './field.js';

/**
 * One option of a node. Validation, the JSON Schema, the reference tables, the playground's controls and
 * the test sweeps all read it. `Value` is what the node gets, `Given` what a user writes, and `Live` what
 * the node's GLSL side gets.
 */
export interface Option<Value = unknown, Given = Value, Live = Value> {
  readonly kind: 'number' | 'integer' | 'seed' | 'boolean' | 'choice' | 'field' | 'custom';
  /** What it does. */
  readonly doc: string;
  /** With no default the option is required, unless it is `optional`. */
  readonly default?: unknown;
  readonly optional?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly choices?: readonly string[];
  /** It takes one value, or a list with one for each axis. */
  readonly perAxis?: boolean;
  /** A `param` in it becomes a uniform. In any other numeric option, its value is built into the shader. */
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
export type Given<O extends Options> = { readonly [K in keyof O]?: OrParam<Types<O[K]>['given']> };

/** A parameter may stand for any number, and for any list of numbers or one of its items. */
type OrParam<T> =
  | T
  | (number extends T ? Param : never)
  | (readonly number[] extends T ? readonly (number | Param)[] | Param<readonly number[]> : never);

export type PerAxis<T> = T | readonly T[];
