/** The lattice hashes. */
export type HashName = 'weft' | 'xxhash' | 'pcg' | 'elias';

/** A GLSL function and what it needs. Importing a file of `glsl/` gives one. */
export interface Chunk {
  readonly name: string;
  /** `§` in it stands for `name`. */
  readonly code: string;
  readonly requires?: readonly Chunk[];
  /** It calls the lattice hash. `@` in its code stands for that, and `$` for the suffix of the copy. */
  readonly hashed?: boolean;
}
