import { fail, join, show } from '../error.js';
import { isParam, isPlain, type Param, type ParamValue, type ParamValues } from './field.js';
import type { GraphParam } from './kind.js';
import type { Option } from './option-types.js';
import { checkKeys } from './suggest.js';

/** Whether an option is a parameter, or has one in lists as deep as a component of the colour of a ramp's stop. */
export function holdsParam(given: unknown, depth = 3): boolean {
  return (
    isParam(given) || (depth > 0 && Array.isArray(given) && given.some((item) => holdsParam(item, depth - 1)))
  );
}

/** Replaces the parameters in an option by their values, and notes them in `params` as the option parses them. */
export function bindParams(
  given: unknown,
  option: Option,
  path: string,
  values: ParamValues<ParamValue>,
  params: Map<string, GraphParam>,
): unknown {
  if (Array.isArray(given)) {
    return given.map((item, axis) =>
      holdsParam(item)
        ? bindParams(item, option.item?.(axis) ?? option, `${path}[${axis}]`, values, params)
        : item,
    );
  }
  if (!isParam(given)) return given;
  if (option.kind === 'boolean' || option.kind === 'choice')
    fail(path, 'this option cannot be a param, as it is not a number; use a plain value');
  checkParam(given, path);

  const name = given.param;
  const builtIn = !option.live || (isScaled(given) && option.kind === 'seed');
  // The option cannot judge a value that will be scaled first, or that is only one of its numbers.
  const judgedLater = isScaled(given) || (!option.live && option.kind === 'custom');
  const read = (value: unknown, at: string) => {
    checkRange(given, value, at);
    return (judgedLater ? checkNumbers(value, at) : option.parse(value, at)) as GraphParam['value'];
  };
  const fallback = read(given.default, join(path, 'default'));

  const size = sizeOf(fallback);
  const type = (option.kind === 'seed' ? 'uint' : size > 1 ? `vec${size}` : 'float') as GraphParam['type'];
  const earlier = params.get(name);
  if (earlier && `${earlier.type} ${earlier.default}` !== `${type} ${fallback}`) {
    fail(
      path,
      `"${name}" is a ${earlier.type} with default ${show(earlier.default)} elsewhere; match it, or rename it`,
    );
  }

  const value = read((Object.hasOwn(values, name) ? values[name] : undefined) ?? fallback, `params.${name}`);
  if (sizeOf(value) !== size)
    fail(`params.${name}`, `${show(value)} does not fit; use a value like ${show(given.default)}`);
  params.set(name, { type, default: fallback, value, builtIn: builtIn || !!earlier?.builtIn });
  return scaledValue(given, value);
}

/** Refuses a parameter whose name, range, label or scale is malformed. */
export function checkParam(given: Param<unknown>, path: string): void {
  checkKeys(given, ['param', 'default', 'min', 'max', 'step', 'label', 'times', 'plus'], path, 'key');
  checkParamName(given.param, join(path, 'param'));
  for (const key of ['min', 'max', 'step', 'times', 'plus'] as const) {
    if (given[key] !== undefined && !Number.isFinite(given[key]))
      fail(join(path, key), `${show(given[key])} is not a number; use one, or leave it out`);
  }
  const { min = -Infinity, max = Infinity, step = 1, label = '' } = given;
  if (min > max) fail(join(path, 'min'), `${min} is above max, ${max}; swap them`);
  if (step <= 0) fail(join(path, 'step'), `${step} is not allowed; use a number above 0`);
  if (typeof label !== 'string')
    fail(join(path, 'label'), `${show(label)} is not text; use one such as "Rows"`);
}

/** Refuses a name that could not be part of a GLSL identifier. */
export function checkParamName(name: unknown, path: string): void {
  if (typeof name !== 'string' || !/^[a-z](_?[a-z\d]){0,31}$/i.test(name))
    fail(path, `${show(name)} is no name; use up to 32 letters and digits, a letter first`);
}

/** Refuses a value outside a parameter's range. */
export function checkRange(
  { min = -Infinity, max = Infinity }: Param<unknown>,
  value: unknown,
  path: string,
): void {
  for (const each of [value].flat()) {
    if (typeof each === 'number' && each < min) fail(path, `${each} is too low; use ${min} or more`);
    if (typeof each === 'number' && each > max) fail(path, `${each} is too high; use ${max} or less`);
  }
}

export function isScaled({ times, plus }: Param<unknown>): boolean {
  return times !== undefined || plus !== undefined;
}

/** What an option gets when the parameter in it has this value. */
export function scaledValue<Value extends ParamValue>(given: Param<unknown>, value: Value): Value {
  if (!isScaled(given)) return value;
  const { times = 1, plus = 0 } = given;
  // Rounding makes 49 × (1 / 49) a whole number, as a count must be.
  const scale = (each: number) => Number((each * times + plus).toPrecision(14));
  return (Array.isArray(value) ? value.map(scale) : scale(value as number)) as Value;
}

/** Gives what takes the place of a parameter that is the member `key` of `holder`. */
export type ParamReplacer = (given: Param<ParamValue>, holder: object, key: string) => unknown;

/** A copy of checked data with its parameters replaced. Shared parts stay shared, and unchanged parts are not copied. */
export function replaceParams<T>(data: T, replace: ParamReplacer, copies = new Map<object, unknown>()): T {
  if (!isPlain(data)) return data;
  if (!copies.has(data)) {
    const before = Object.entries(data);
    const after = before.map(([key, member]): [string, unknown] => [
      key,
      isParam(member) ? replace(member, data, key) : replaceParams(member, replace, copies),
    ]);
    const copy = Array.isArray(data) ? after.map(([, member]) => member) : Object.fromEntries(after);
    copies.set(data, after.every(([, member], i) => member === before[i][1]) ? data : copy);
  }
  return copies.get(data) as T;
}

function checkNumbers(value: unknown, path: string): unknown {
  if (![value].flat().every(Number.isFinite)) fail(path, `${show(value)} is not a number; use one`);
  return value;
}

/** The length of a list; 0 for a single value. */
function sizeOf(value: unknown): number {
  return Array.isArray(value) ? value.length : 0;
}
