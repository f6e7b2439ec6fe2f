import type { Chunk, HashName } from '../glsl/chunk.js';
import { hashChunks } from '../hash/chunks.js';
import { guarded } from './guard.js';

/** A line of GLSL, and the path of the node that it came from. */
export type Line = readonly [text: string, path?: string];

/**
 * Adds a chunk to `includes`, after what it requires, and returns the name to call.
 * A chunk that hashes gets a copy for each hash. Guards let several composed functions share one shader.
 */
export function include(includes: Map<string, Line[]>, chunk: Chunk, hash: HashName, path: string): string {
  const specialise = (text: string) =>
    chunk.hashed ? text.replaceAll('@', hash).replaceAll('$', hash === 'weft' ? '' : `_${hash}`) : text;
  const name = specialise(chunk.name);
  if (!includes.has(name)) {
    if (chunk.hashed) include(includes, hashChunks[hash], hash, path);
    for (const required of chunk.requires ?? []) include(includes, required, hash, path);
    const lines = `${guarded(name, specialise(chunk.code).replaceAll('§', name))}\n`.split('\n');
    includes.set(
      name,
      lines.map((text) => [text, path]),
    );
  }
  return name;
}
