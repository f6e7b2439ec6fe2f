import { fail, join, show } from '../error.js';
import { isParam, isPlain, type ParamValue, type ParamValues } from '../graph/field.js';
import { suggest } from '../graph/suggest.js';
import { paramsOf } from '../material/params.js';
import type { MaterialOptions } from '../material/types.js';
import { hexOfColor } from '../recipe/css-color.js';
import { type Arguments, UsageError } from './arguments.js';

export type Assignment = readonly [name: string, text: string];

/** The `name=value` of each use of a flag. */
export function readAssignments(args: Arguments, flag: 'set' | 'param'): Assignment[] {
  return args.all(flag).map((text) => {
    const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (name) return [name.trim(), value.trim()];
    const example = flag === 'set' ? 'source.frequency=8' : 'rows=20';
    throw new UsageError(`--${flag}: ${show(text)} assigns nothing; write it as in --${flag} ${example}`);
  });
}

/** The steps of a path, which is written as errors write it: `source.frequency[1]`. */
export function keysOf(path: string): string[] {
  return path
    .replace(/^field\./, '')
    .split(/[.[\]]+/)
    .filter(Boolean);
}

/** The values of `--param`, for the parameters in a definition. */
export function paramValues(
  assignments: readonly Assignment[],
  definition: MaterialOptions,
): ParamValues<ParamValue> {
  const params = paramsOf(definition);
  return Object.fromEntries(
    assignments.map(([name, text]) => {
      const value = readValue(text);
      // For a colour, digits alone are hex without its #.
      const isColor = typeof value === 'string' || typeof params[name]?.default === 'string';
      return [name, ((isColor && hexOfColor(text)) || value) as ParamValue];
    }),
  );
}

/** A copy of `data` with the assignments of `--set` made. */
export function applyAll(data: unknown, assignments: readonly Assignment[]): unknown {
  return assignments.reduce(setAt, data);
}

function setAt(data: unknown, [path, text]: Assignment): unknown {
  const step = (holder: unknown, [key, ...rest]: string[], reached: string): unknown => {
    if (key === undefined) {
      // In place of a colour, six digits are hex without its #, and not a number.
      return typeof holder === 'string' && holder.startsWith('#') && /^[\da-f]{6}([\da-f]{2})?$/i.test(text)
        ? `#${text}`
        : readValue(text);
    }
    const place = reached || 'the field';
    if (!isPlain(holder) || (isParam(holder) && !Object.hasOwn(holder, key))) {
      fail(path, `${place} is ${show(holder)} and has no parts; set it as a whole`);
    }
    const members = holder as Record<string, unknown>;
    if (!Object.keys(members).includes(key) && (rest.length > 0 || Array.isArray(holder))) {
      const inner = Object.keys(members).filter((name) => Array.isArray(holder) || isPlain(members[name]));
      fail(
        path,
        `${place} has no ${show(key)}; ${inner.length ? suggest(key, inner) : 'it holds no other node'}`,
      );
    }
    const member = step(members[key], rest, join(reached, key));
    return Array.isArray(holder) ? holder.with(Number(key), member) : { ...members, [key]: member };
  };
  return step(data, keysOf(path), '');
}

/** A value is JSON, or numbers between commas, or else text. */
function readValue(text: string): unknown {
  for (const json of [text, `[${text}]`]) {
    try {
      return JSON.parse(json);
    } catch {
      // It may still be a list without its brackets, or a word.
    }
  }
  return text && Number.isFinite(Number(text)) ? Number(text) : text;
}
