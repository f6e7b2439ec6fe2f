import { fail, join, show } from '../error.js';
import { isParam, isPlain } from '../graph/field.js';
import { suggest } from '../graph/suggest.js';
import { type Arguments, UsageError } from './arguments.js';

export type Assignment = readonly [name: string, value: unknown];

/** The `name=value` of each use of a flag. A value is JSON, or numbers between commas, or else text. */
export function readAssignments(args: Arguments, flag: 'set' | 'param'): Assignment[] {
  return args.all(flag).map((text) => {
    const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (name) return [name.trim(), readValue(value.trim())];
    const example = flag === 'set' ? 'source.frequency=8' : 'strength=2';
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

/** A copy of `data` with `value` at `path`. */
export function setAt(data: unknown, path: string, value: unknown): unknown {
  const step = (holder: unknown, [key, ...rest]: string[], reached: string): unknown => {
    if (key === undefined) return value;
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
