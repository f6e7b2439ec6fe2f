import type { Context } from './context.js';
import type { Facts } from './facts.js';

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
export interface CpuScopeOf<Node> extends CpuFrame {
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
  value(node: Node, frame?: CpuFrame): Float64Array;
  withGradient(node: Node, frame?: CpuFrame): CpuResult;
  /** An input's gradient alone; with `step`, by central differences over twice that distance. */
  gradient(node: Node, step?: number): Float64Array;
}
