import { fail, join, show } from '../error.js';
import { isParam, type Param, type ParamValue, type ParamValues } from '../graph/field.js';
import { checkParam, checkRange, replaceParams, scaledValue } from '../graph/params.js';
import { kinds } from '../graph/resolve.js';
import type { MaterialOptions, MaterialParam } from './types.js';

type Values = ParamValues<ParamValue>;

/** The parameters of a definition, in the order of its controls. A range or label needs to be given at one use only. */
export function paramsOf({
  params = [],
  maps,
  relief,
  nodes,
}: MaterialOptions): Record<string, MaterialParam> {
  const found = new Map<string, MaterialParam>();
  replaceParams([params, maps, relief, nodes], (given) => {
    const { param: name, times: _times, plus: _plus, ...control } = given;
    const earlier = found.get(name);
    for (const key of ['min', 'max', 'step', 'label'] as const) {
      if (earlier?.[key] !== undefined && control[key] !== undefined && earlier[key] !== control[key])
        fail(`params.${name}.${key}`, `it is both ${show(earlier[key])} and ${show(control[key])}; keep one`);
    }
    found.set(name, { ...earlier, ...control, default: earlier?.default ?? control.default });
    return given;
  });
  return Object.fromEntries(found);
}

/** Refuses a list of controls that holds anything but parameters. */
export function checkListedParams(params: unknown): void {
  if (!Array.isArray(params)) fail('params', `${show(params)} is not a list; use [param('rows', 8), …]`);
  params.forEach((given: unknown, index) => {
    if (!isParam(given))
      fail(`params[${index}]`, `${show(given)} is not a param; make one with param(name, value)`);
    const path = `params.${given.param}`;
    checkParam(given, path);
    if (typeof given.default !== 'string' && ![given.default].flat().every(Number.isFinite))
      fail(
        join(path, 'default'),
        `${show(given.default)} is not allowed; use a number, a list of them or a colour`,
      );
    checkRange(given, given.default, join(path, 'default'));
  });
}

/** A definition in which these values are the parameters' defaults. */
export function withDefaults(definition: MaterialOptions, values: Values): MaterialOptions {
  return replaceParams(definition, (given, holder, key) => {
    const value = Object.hasOwn(values, given.param) ? values[given.param] : undefined;
    if (value === undefined) return given;
    const changed = { ...given, default: value };
    // As an input, a list is a vector and only hex is a colour. This one must stay a colour.
    const wasColor = typeof given.default === 'string' && typeof value !== 'string';
    return wasColor && isInput(definition, holder, key) ? { type: 'color', value: changed } : changed;
  });
}

/** Data with the value of every parameter that is not live in its place. */
export function writeInParams<T>(data: T, live: readonly string[]): T {
  return replaceParams(data, (given) =>
    live.includes(given.param) ? given : scaledValue(given, given.default),
  );
}

/** The parameters that the options of one node hold. */
export function paramsOfNode(node: object): Param<ParamValue>[] {
  return Object.values(node).flat(3).filter(isParam);
}

function isInput({ maps }: MaterialOptions, holder: object, key: string): boolean {
  return (
    holder === maps || ('type' in holder && kinds.get(holder.type as string)?.options[key]?.kind === 'field')
  );
}
