import type { Context } from '../../graph/context.js';
import type { Facts } from '../../graph/facts.js';
import type { GraphNode, NodeType } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import type { Arena } from './arena.js';

/** One number for each point of a batch. A batch is a row of a bake, or the one point of a sampler. */
export type Samples = Float64Array;

/** One axis of the points of a batch. */
export interface Coordinate {
  /**
   * By `column`: every batch has the same values, and they are known already.
   * By `row`: all points of a batch share one value, and `values` holds only that.
   * By `point`: neither.
   */
  readonly varies: 'column' | 'row' | 'point';
  readonly values: Samples;
}

/** A place where nodes are sampled. */
export interface Frame {
  /** Four coordinates. */
  readonly p: readonly Coordinate[];
  readonly context: Context;
}

/** Result that hold a node's result by the time that the asking node's stages run. Only their maker writes them. */
export interface Result {
  /** One for each channel. */
  readonly value: readonly Samples[];
  /** If asked for, one for each dimension. */
  readonly gradient?: readonly Samples[];
}

/** Collects the stages that are run, in order, for each batch. */
export interface Stages extends Arena {
  /** Points in a batch. */
  readonly count: number;
  /** Whether this is a sampler. A bake's value may not depend on the width of its rows, even at 1. */
  readonly single: boolean;
  readonly zeros: Samples;
  add(stage: () => void): void;
  /** Calls `make` once for each key. Objects in a key count by their identity. */
  shared<T>(key: readonly unknown[], make: () => T): T;
}

/** What a kernel works with: `CpuScope`, for whole batches. */
export interface BatchScope extends Stages, Frame {
  readonly facts: Facts;
  readonly wantsGradient: boolean;
  /** An input's value, here or in another frame. It is evaluated once for each frame. */
  value(node: GraphNode, frame?: Frame): readonly Samples[];
  /** Its gradient has four lanes. */
  withGradient(node: GraphNode, frame?: Frame): Required<Result>;
  /** An input's gradient alone, in four lanes; with `step`, by central differences over twice that distance. */
  gradient(node: GraphNode, step?: number): readonly Samples[];
}

export type OptionsOf<Node> = Node extends NodeType<infer O> ? Values<O> : never;

/** Adds the stages of a node. It may return nothing, and so leave a case to the node's reference. */
export type Kernel<Node> = (options: OptionsOf<Node>, s: BatchScope) => Result | undefined;

/** A new lane, which `write` fills for each batch. */
export function staged(s: Stages, write: (out: Samples) => void): Samples {
  const out = s.floats(s.count);
  s.add(() => write(out));
  return out;
}

export function newSamples(s: Stages, length: number): Samples[] {
  return Array.from({ length }, () => s.floats(s.count));
}
