import type { Chunk, HashName } from '../glsl/chunk.js';
import type { Term } from '../glsl/terms.js';
import type { Pixels } from '../image/image.js';
import type { Context } from './context.js';
import type { Facts } from './facts.js';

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
export type ForThisPass = (type: string, terms: readonly Term[], hint: string) => Term;

/** What a node's `glsl` works with. Every expression that it returns is a plain name or a literal. */
export interface GlslScopeOf<Node> {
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
  value(node: Node, frame?: GlslFrame): string;
  /** An input's value and gradient. */
  withGradient(node: Node, frame?: GlslFrame): GlslResult;
  /** An input's gradient alone; with `step`, by central differences over twice that distance. */
  gradient(node: Node, step?: number): string;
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
  /** Emits `body` in a loop that runs while `condition` holds. */
  loop(condition: string, body: () => void): void;
  /** Emits `body` `count` times if it is cheap, else once in a loop. `cost` is that of one pass. */
  each(count: number, cost: number, body: (pick: ForThisPass) => void): void;
}
