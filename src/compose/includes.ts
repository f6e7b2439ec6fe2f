import type { Chunk, HashName } from '../glsl/chunk.js';
import { hashChunks } from '../hash/chunks.js';
import { guarded } from './guard.js';

/** A line of GLSL, and the path of the node that it came from. */
export type SourceLine = readonly [text: string, path?: string];

/**
 * Adds a chunk to `includes`, after what it requires, and returns the name to call.
 * A chunk that hashes gets a copy for each hash. Guards let several composed functions share one shader.
 */
export function include(
  includes: Map<string, SourceLine[]>,
  given: Chunk,
  hash: HashName,
  path: string,
): string {
  const chunk = withHash(given, hash);
  if (!includes.has(chunk.name)) {
    for (const required of chunk.requires ?? []) include(includes, required, hash, path);
    const lines = `${guarded(chunk.name, chunk.code)}\n`.split('\n');
    includes.set(
      chunk.name,
      lines.map((text) => [text, path]),
    );
  }
  return chunk.name;
}

/** The copy of a chunk that calls another hash: `nt_perlin2` becomes `nt_perlin2_pcg`, and calls `nt_pcg`. */
function withHash(chunk: Chunk, hash: HashName): Chunk {
  if (!chunk.hashed) return chunk;
  const others = (chunk.requires ?? []).filter((required) => required !== hashChunks.weft);
  const requires = [hashChunks[hash], ...others];
  if (hash === 'weft') return { ...chunk, requires };

  const hashedNames = [chunk, ...others].filter(({ hashed }) => hashed).map(({ name }) => name);
  // A chunk's own helpers start with its name and an underscore, so they are renamed with it.
  const code = chunk.code
    .replace(new RegExp(`\\b(${hashedNames.join('|')})(?=\\b|_)`, 'g'), `$1_${hash}`)
    .replaceAll(hashChunks.weft.name, hashChunks[hash].name);
  return { name: `${chunk.name}_${hash}`, code, requires };
}
