import elias from '../../glsl/hash/elias.glsl';
import pcg from '../../glsl/hash/pcg.glsl';
import weft from '../../glsl/hash/weft.glsl';
import xxhash from '../../glsl/hash/xxhash.glsl';
import type { Chunk, HashName } from '../glsl/chunk.js';

/** The first is the default. */
export const HASH_NAMES: readonly HashName[] = ['weft', 'xxhash', 'pcg', 'elias'];

export const hashChunks: Readonly<Record<HashName, Chunk>> = { weft, xxhash, pcg, elias };
