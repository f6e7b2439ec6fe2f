import { fail, show } from '../error.js';

/** A texture as plain data: a node's `type` and its options, its input under `source`. */
export interface Field {
  readonly type: string;
  readonly [option: string]: unknown;
}

/** A field that is known to have several channels, so that its sampler gives lists. */
export interface VectorField extends Field {
  /** Never set: it carries the type. */
  readonly [Symbol.toStringTag]?: 'VectorField';
}

/** `Then` if an input of type `T` is known to have several channels, and `Else` if it has one or that is not known. */
export type IfVector<T, Then, Else> = unknown extends T
  ? Else
  : [T] extends [string | Param<string> | readonly [unknown, unknown, ...unknown[]]]
    ? Then
    : typeof Symbol.toStringTag extends keyof T
      ? Then
      : Else;

/** How a parameter is offered as a control. A value outside `min..max` is refused. */
export interface ParamOptions {
  readonly min?: number;
  readonly max?: number;
  /** The step of its slider. */
  readonly step?: number;
  /** Its name for people, such as "Mortar width". */
  readonly label?: string;
}

/** A named value that stands in an option and can be set later. */
export interface Param<Value = number> extends ParamOptions {
  readonly param: string;
  readonly default: Value;
  /** The option gets the value times this. Default 1. */
  readonly times?: number;
  /** Is added after `times`. Default 0. */
  readonly plus?: number;
}

/** A number, a list of numbers, or a CSS hex colour. */
export type ParamValue = number | readonly number[] | string;

/** Values for a field's parameters, by name. */
export type ParamValues<Value = number | readonly number[]> = Readonly<Record<string, Value>>;

/**
 * Makes an option a parameter, whose value samplers and bakers take under `params`. In a shader it is a uniform,
 * unless it drives an option that the shader is built around, such as a count: then its value is built in.
 */
export function param(name: string, value: number, options?: ParamOptions): Param;
export function param(name: string, value: string, options?: ParamOptions): Param<string>;
export function param(
  name: string,
  value: readonly number[],
  options?: ParamOptions,
): Param<readonly number[]>;
export function param(name: string, value: ParamValue, options?: ParamOptions): Param<ParamValue> {
  return Object.freeze({ param: name, default: value, ...options });
}

/** The same parameter for another option, which gets its value × `times` + `plus`. */
export function scaleParam<Value extends number | readonly number[]>(
  given: Param<Value>,
  times: number,
  plus = 0,
): Param<Value> {
  if (!isParam(given)) fail('scaleParam', `${show(given)} is not a param; make one with param(name, value)`);
  const { times: earlierTimes = 1, plus: earlierPlus = 0, ...unscaled } = given;
  const [factor, offset] = [earlierTimes * times, earlierPlus * times + plus];
  return Object.freeze({
    ...unscaled,
    ...(factor !== 1 && { times: factor }),
    ...(offset !== 0 && { plus: offset }),
  });
}

/** Whether a value is an object with keys, and not a list. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isParam(value: unknown): value is Param<ParamValue> {
  return isRecord(value) && 'param' in value;
}

/** Whether a value is a list or an object literal, and not a typed array, a texture or the like. */
export function isPlain(value: unknown): value is object {
  if (!isRecord(value)) return Array.isArray(value);
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

const frozen = /* @__PURE__ */ new WeakSet<object>();

/** A deeply frozen copy without `undefined` options. Shared parts stay shared, and pixels are not copied. */
export function freeze<T>(value: T, copies = new Map<object, unknown>()): T {
  if (!isPlain(value) || frozen.has(value)) return value;
  if (!copies.has(value)) {
    const copy = Array.isArray(value)
      ? value.map((item) => freeze(item, copies))
      : Object.fromEntries(
          Object.entries(value).flatMap(([key, item]) =>
            item === undefined ? [] : [[key, freeze(item, copies)]],
          ),
        );
    frozen.add(Object.freeze(copy));
    copies.set(value, copy);
  }
  return copies.get(value) as T;
}
