import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { checkKeys } from '../graph/suggest.js';
import { hexOfColor } from '../recipe/css-color.js';

/** An import of a recipe. */
export interface Request {
  readonly path: string;
  readonly kind: keyof typeof KEYS;
  /** All that follows the `?`. */
  readonly query: string;
}

/** The options of a query. Those who take them check the values. */
export type QueryOptions = Readonly<Record<string, unknown>>;

const SHADER_KEYS = ['name', 'gradient', 'filter', 'params', 'maps', 'live'];
const BAKE_KEYS = [
  ...['size', 'slice', 'frames', 'along', 'supersample', 'tiling', 'params', 'projection', 'edges'],
  ...['format', 'bits', 'range', 'quality', 'dither', 'mips', 'sheet', 'columns', 'fps', 'topDown'],
];

/** The options of each kind of import. */
const KEYS = {
  glsl: [...SHADER_KEYS, 'seedType'],
  wgsl: [...SHADER_KEYS, 'group', 'binding'],
  texture: [...BAKE_KEYS, 'map'],
  textures: [...BAKE_KEYS, 'maps'],
};

/** The parts of an import, if it is one of ours. */
export function splitImport(source: string): Request | undefined {
  const [, path, query] = /^([^?]+\.jsonc?)\?(.+)$/i.exec(source) ?? [];
  const kind = query?.split('&').find((word): word is Request['kind'] => Object.hasOwn(KEYS, word));
  return kind && { path, kind, query };
}

/**
 * Reads `size=1024x512&mips&params.seed=7` as `{ size: [1024, 512], mips: true, params: { seed: 7 } }`.
 * The parameters in `colors` take any CSS colour, so that hex needs no `#`, which would end a URL.
 */
export function readOptions({ kind, query }: Request, colors: readonly string[] = []): QueryOptions {
  const options: Record<string, unknown> = {};
  const params: [string, unknown][] = [];
  for (const [key, text] of new URLSearchParams(query)) {
    const param = /^params\.(.*)/.exec(key)?.[1];
    if (param !== undefined)
      params.push([param, (colors.includes(param) && hexOfColor(text)) || readValue(key, text)]);
    else if (key !== kind) options[key] = readValue(key, text);
  }
  if (params.length > 0) options.params = Object.fromEntries(params);
  checkKeys(options, KEYS[kind]);
  return options;
}

/** Whether an error's path, such as `size[1]`, lies in an option that the import could have. */
export function isOption({ kind }: Request, path: string): boolean {
  // The import's `maps` is a list, and a path into the recipe's maps goes on with a dot.
  return KEYS[kind].includes(path.split(/\W/)[0]) && !path.startsWith('maps.');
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
  if (key === 'maps' || key === 'live') return text.split(',');
  if (text === '' || text === 'true' || text === 'false') return text !== 'false';
  const numbers = text
    .split(key === 'size' ? /[x,]/i : ',')
    .map((part) => (part.trim() ? Number(part) : NaN));
  if (!numbers.every(Number.isFinite) || key === 'name') return text;
  return numbers.length > 1 ? numbers : numbers[0];
}
