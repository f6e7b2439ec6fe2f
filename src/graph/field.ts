/** A texture as plain data: a node's `type` and its options, its input under `source`. */
export interface Field {
  readonly type: string;
  readonly [option: string]: unknown;
}

/** An option that can change without recompiling. */
export interface Param<Value = number> {
  readonly param: string;
  readonly default: Value;
}

/** Values for a field's live parameters, by name. */
export type ParamValues = Readonly<Record<string, number | readonly number[]>>;

/** Marks an option as live: it becomes a uniform, and samplers and bakers take its value under `params`. */
export function param(name: string, value: number): Param;
export function param(name: string, value: readonly number[]): Param<readonly number[]>;
export function param(name: string, value: number | readonly number[]): Param<number | readonly number[]> {
  return Object.freeze({ param: name, default: value });
}

/** Whether a value is an object with keys, and not a list. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isParam(value: unknown): value is Param<number | readonly number[]> {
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
