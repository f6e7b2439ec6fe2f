import { fail, join, show } from '../error.js';
import { isParam, type ParamValues } from './field.js';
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
  values: ParamValues,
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
  if (!option.live)
    fail(path, 'this option cannot be a param, as the shader is built around it; use a plain value');
  checkKeys(given, ['param', 'default'], path, 'key');
  const name = given.param;
  if (typeof name !== 'string' || !/^[a-z](_?[a-z\d]){0,31}$/i.test(name)) {
    fail(join(path, 'param'), `${show(name)} is no name; use up to 32 letters and digits, a letter first`);
  }
  const fallback = option.parse(given.default, join(path, 'default')) as GraphParam['value'];

  const size = sizeOf(fallback);
  const type = (option.kind === 'seed' ? 'uint' : size > 1 ? `vec${size}` : 'float') as GraphParam['type'];
  const earlier = params.get(name);
  if (earlier && `${earlier.type} ${earlier.default}` !== `${type} ${fallback}`) {
    fail(
      path,
      `"${name}" is a ${earlier.type} with default ${show(earlier.default)} elsewhere; match it, or rename it`,
    );
  }

  const chosen = (Object.hasOwn(values, name) ? values[name] : undefined) ?? fallback;
  const value = option.parse(chosen, `params.${name}`) as GraphParam['value'];
  if (sizeOf(value) !== size)
    fail(`params.${name}`, `${show(value)} does not fit; use a value like ${show(fallback)}`);
  params.set(name, { type, default: fallback, value });
  return value;
}

/** The length of a list; 0 for a single value. */
function sizeOf(value: unknown): number {
  return Array.isArray(value) ? value.length : 0;
}
