import type { Pixels } from '../image/image.js';
import type { Facts } from './facts.js';
import type { GraphNode } from './kind.js';
import type { Term } from './terms.js';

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

/** What fractals and other nodes above hand down to the lattices below them. */
export interface Context<T extends Term = number> {
  /** Multiplies every lattice period. A whole number. */
  readonly scale: T;
  /** Is added to every seed. */
  readonly seed: T;
  /** Is added to every phase. */
  readonly phase: T;
}

/** A place where inputs are sampled in GLSL: the point is `point * zoom`. */
export interface GlslFrame {
  readonly point: string;
  readonly zoom: number;
  readonly dimensions: number;
  readonly context: Context<Term>;
}

export interface GlslResult {
  readonly value: string;
  /** Per UV unit, with a component for each dimension of the frame. */
  readonly gradient: string;
}

/** A texture that a shader reads. */
export interface TextureInput {
  readonly value: Pixels | WebGLTexture;
  /** It is read through `textureGrad`, so it needs mipmaps, linear filtering and repeat wrap. */
  readonly mipmaps?: boolean;
}

/** Gives the entry for this pass of an `each`, from a list with one for every pass. */
export type Pick = (type: string, terms: readonly Term[], hint: string) => Term;

/** What a node's `glsl` works with. Every expression that it returns is a plain name or a literal. */
export interface GlslScope {
  /** Where the node stands in the field, for errors. */
  readonly path: string;
  readonly facts: Facts;
  readonly context: Context<Term>;
  /** Whether the node must return its gradient too. Only `analytic` nodes are asked. */
  readonly wantsGradient: boolean;
  /** Whether images may be read through their mipmaps, which takes screen derivatives. */
  readonly mipmaps: boolean;
  /** The point, of the node's dimensions, times `scale`. This one may be a compound expression. */
  point(scale?: readonly number[]): string;
  /** A frame at another point, or at this one times a number. */
  at(point: string | number, context?: Partial<Context<Term>>): GlslFrame;
  /** An input's value, here or in another frame. It is emitted once for each frame. */
  value(node: GraphNode, frame?: GlslFrame): string;
  /** An input's value and gradient. */
  withGradient(node: GraphNode, frame?: GlslFrame): GlslResult;
  /** An input's gradient alone; with `step`, by central differences over twice that distance. */
  gradient(node: GraphNode, step?: number): string;
  /** Includes a chunk, once, and returns the name to call. */
  use(chunk: Chunk, hash?: HashName): string;
  /** Declares a `sampler2D` uniform, once for each value, and returns its name. */
  texture(texture: TextureInput): string;
  /** Names an expression. The same expression gets the same name, so it must not read a `variable`. */
  let(type: string, expression: Term, hint: string): string;
  /** Returns the name that `emit` gives, and calls it only if nothing in scope has this key. */
  once(key: string, emit: () => string): string;
  /** Declares a variable that later statements may change. */
  variable(type: string, hint: string, initial?: Term): string;
  statement(text: string): void;
  /** Emits `body` `count` times if it is cheap, else once in a loop. `cost` is that of one pass. */
  each(count: number, cost: number, body: (pick: Pick) => void): void;
}

/** A place where inputs are sampled on the CPU. */
export interface CpuFrame {
  readonly p: Float64Array;
  readonly context: Context;
}

/** Four numbers each, which hold the result by the time that the asking node's step runs. */
export interface CpuResult {
  readonly value: Float64Array;
  readonly gradient: Float64Array;
}

/** What a node's `sample` works with, while the sampler is being put together. */
export interface CpuScope extends CpuFrame {
  /** Where the node stands in the field, for errors. */
  readonly path: string;
  readonly facts: Facts;
  /** The step writes a number for each channel here, and leaves the rest at 0. */
  readonly out: Float64Array;
  /** If set, the step writes the gradient here. Only `analytic` nodes are asked. */
  readonly slope?: Float64Array;
  /** A frame at another point: `move` writes its coordinates, for each sample. Without it, the same point. */
  at(move?: (q: Float64Array) => void, context?: Partial<Context>): CpuFrame;
  /** An input's value, here or in another frame. It is evaluated once for each frame. */
  value(node: GraphNode, frame?: CpuFrame): Float64Array;
  withGradient(node: GraphNode, frame?: CpuFrame): CpuResult;
  /** An input's gradient alone; with `step`, by central differences over twice that distance. */
  gradient(node: GraphNode, step?: number): Float64Array;
}
