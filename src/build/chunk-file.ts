import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** A file of `glsl/` without what is there for glslify, and with names that cannot collide. */
export interface ChunkFile {
  /** The exported function's name, such as `nt_perlin2`. */
  readonly name: string;
  readonly code: string;
  /** Absolute paths of the files that it requires. */
  readonly requires: readonly string[];
  /** Whether it calls the default hash, itself or through another chunk. */
  readonly hashed: boolean;
}

export const CHUNK_FOLDER = join(import.meta.dirname, '../../glsl');
const DEFAULT_HASH_FILE = join(CHUNK_FOLDER, 'hash/weft.glsl');

const REQUIRE = /^#pragma glslify: (\w+) = require\('(.+)'\)$/gm;
const EXPORT = /^#pragma glslify: export\((\w+)\)$/m;
const TOP_LEVEL = /^(?:const )?(?:highp )?\w+ (\w+)(?=\(| =)/gm;
const GLSLIFY_ONLY = /^#(pragma glslify:|define nt_).*\n/gm;

// glslify knows only GLSL ES 1.00. It takes newer words and the `u` of `17u` for names, and renames them in every
// file, the user's too, once two files hold them. So chunks write `nt_uvec4`, a macro, and `uint(17)`.
const HIDDEN_WORD = /^#define (nt_\w+) (\w+)/gm;
const HIDDEN_LITERAL = /\buint\((0x[\dA-F]+|\d+)\)/g;

/** Reads a chunk, and gives every name that it declares the prefix `nt_`. */
export function readChunkFile(file: string): ChunkFile {
  const source = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  const exported = EXPORT.exec(source)?.[1];
  if (!exported) throw new Error(`${file}: no export; end it with #pragma glslify: export(name)`);

  const names = new Map([...source.matchAll(HIDDEN_WORD)].map(([, macro, word]) => [macro, word]));
  const requires: string[] = [];
  let hashed = false;
  for (const [, alias, path] of source.matchAll(REQUIRE)) {
    const target = resolve(dirname(file), path);
    const chunk = readChunkFile(target);
    hashed ||= target === DEFAULT_HASH_FILE || chunk.hashed;
    names.set(alias, chunk.name);
    requires.push(target);
  }

  const name = `nt_${exported}`;
  for (const [, symbol] of source.matchAll(TOP_LEVEL)) {
    names.set(symbol, symbol === exported ? name : `${name}_${symbol}`);
  }

  const code = source
    .replace(GLSLIFY_ONLY, '')
    .replace(HIDDEN_LITERAL, '$1u')
    .replace(/\/\/.*|\.?\w+/g, (word) => names.get(word) ?? word)
    .replace(/\n{3,}/g, '\n\n');
  return { name, code: code.trim(), requires, hashed };
}

/** Every chunk, by its path inside `glsl/`, such as `noise/perlin2.glsl`. */
export function listChunks(): string[] {
  return readdirSync(CHUNK_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.glsl'))
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
}
