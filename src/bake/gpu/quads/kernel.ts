import type { Body } from '../../../compose/body.js';
import type { Context } from '../../../graph/context.js';
import type { GlslScope, GraphNode } from '../../../graph/kind.js';
import type { Matrix } from '../../../nodes/domain/matrix.js';

/** The GLSL names of a node's values in one fragment: for each row, a `vec4` of four neighbouring samples. */
export type Quads = readonly string[];

/** Writes the statements that evaluate a node. It returns nothing if it cannot, and the field is then drawn plainly. */
export type QuadKernel = (node: GraphNode, frame: QuadFrame, q: QuadScope) => Quads | undefined;

/** A place where nodes are sampled. */
export interface QuadFrame {
  /** Takes the bake's point [x, y, z, w, 1] to the node's. */
  readonly matrix: Matrix;
  readonly context: Context;
  /** The options that hold a parameter, of this node and those above it. What follows from them must be a uniform. */
  readonly live: readonly string[];
}

/** What a kernel works with. */
export interface QuadScope extends Pick<GlslScope, 'use'> {
  readonly body: Body;
  /** The samples of the whole bake along x and y. */
  readonly size: readonly number[];
  /** The rows of samples in a fragment: 1, or 4 for a stack. */
  readonly rows: number;
  /** Evaluates an input, once for each frame. */
  quads(input: GraphNode, frame: QuadFrame): Quads | undefined;
  /** Declares a uniform whose value may depend on the slice, and returns its name. */
  uniform(type: string, valueAt: (z: number, w: number) => number | number[]): string;
}

export function isLive({ live }: QuadFrame, ...options: string[]): boolean {
  return options.some((name) => live.includes(name));
}
