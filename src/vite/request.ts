import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { checkKeys } from '../graph/suggest.js';

/** An import of a recipe. */
export interface Request {
  readonly path: string;
  readonly kind: keyof typeof KEYS;
  /** All that follows the `?`. */
  readonly query: string;
}

/** The options of a query. Those who take them check the values. */
export type QueryOptions = Readonly<Record<string, unknown>>;

const KEYS = {
  glsl: ['name', 'gradient'],
  texture: [
    ...['size', 'slice', 'frames', 'along', 'supersample', 'tiling', 'params'],
    ...['format', 'bits', 'dither', 'mips', 'sheet', 'columns', 'fps', 'topDown'],
  ],
};

/** The parts of an import, if it is one of ours. */
export function splitImport(source: string): Request | undefined {
  const [, path, query] = /^([^?]+\.jsonc?)\?(.+)$/i.exec(source) ?? [];
  const kind = query?.split('&').find((word) => word === 'glsl' || word === 'texture');
  return kind && { path, kind, query };
}

/** Reads `size=1024x512&mips&params.seed=7` as `{ size: [1024, 512], mips: true, params: { seed: 7 } }`. */
export function readOptions({ kind, query }: Request): QueryOptions {
  const entries = [...new URLSearchParams(query)].filter(([key]) => key !== kind);
  const isParam = ([key]: string[]) => key.startsWith('params.');
  const read = (some: string[][]) =>
    Object.fromEntries(some.map(([key, text]) => [key.replace('params.', ''), readValue(key, text)]));
  const options = read(entries.filter((entry) => !isParam(entry)));
  if (entries.some(isParam)) options.params = read(entries.filter(isParam));
  checkKeys(options, KEYS[kind]);
  return options;
}

/** Whether an error's path, such as `size[1]`, lies in an option that the import could have. */
export function isOption({ kind }: Request, path: string): boolean {
  return KEYS[kind].includes(path.split(/\W/)[0]);
}

/** The recipe's file name without `.noise.json`, safe for any path or URL. */
export function stemOf({ path }: Request): string {
  return (
    basename(path)
      .replace(/(\.noise)?\.jsonc?$/i, '')
      .replace(/[^\w-]+/g, '-') || 'noise'
  );
}

/** A short name that tells one request from another. */
export function digestOf({ path, query }: Request): string {
  return createHash('sha256').update(`${path}?${query}`).digest('hex').slice(0, 12);
}

/** It is virtual and ends in `.js`, or Vite's JSON plugin would try to parse the module. */
export function moduleId(request: Request): string {
  return `\0noisetile/${digestOf(request)}/${stemOf(request)}.js`;
}

function readValue(key: string, text: string): unknown {
  if (text === '' || text === 'true' || text === 'false') return text !== 'false';
  const numbers = text
    .split(key === 'size' ? /[x,]/i : ',')
    .map((part) => (part.trim() ? Number(part) : NaN));
  if (!numbers.every(Number.isFinite) || key === 'name') return text;
  return numbers.length > 1 ? numbers : numbers[0];
}
