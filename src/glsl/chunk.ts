/** The lattice hashes. */
export type HashName = 'weft' | 'xxhash' | 'pcg' | 'elias';

/** A GLSL function and what it needs. Importing a file of `glsl/` gives one. */
export interface Chunk {
  readonly name: string;
  readonly code: string;
  readonly requires?: readonly Chunk[];
  /** It calls the default hash, `nt_weft`, itself or through another chunk. Each other hash gets a renamed copy. */
  readonly hashed?: boolean;
}
