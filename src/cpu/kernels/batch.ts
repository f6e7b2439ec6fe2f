// What a kernel works with. A batch is a row of a bake, or some points of a sampler.
import type { Context } from '../../graph/context.js';
import type { Facts } from '../../graph/facts.js';
import type { GraphNode, NodeType } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import type { Precision } from '../simd/code.js';
import type { Arena } from './arena.js';

/** One number for each point of a batch. */
export type Samples = Float64Array;

/** One axis of the points of a batch: `values · scale + offset`. Noise loops work that out as they go. */
export interface Coordinate {
  /**
   * By `column`: every batch has the same values, and they are known already.
   * By `row`: all points of a batch share one value, and `values` holds only that.
   * By `point`: neither.
   */
  readonly varies: 'column' | 'row' | 'point';
  readonly values: Samples;
  readonly scale: number;
  readonly offset: number;
}

/** A place where nodes are sampled. */
export interface Frame {
  /** Four coordinates. */
  readonly p: readonly Coordinate[];
  readonly context: Context;
}

/** The arrays that hold a node's result by the time that later stages run. Only the node's own stages write them. */
export interface Result {
  /** One for each channel. */
  readonly value: readonly Samples[];
  /** If asked for, one for each dimension. */
  readonly gradient?: readonly Samples[];
}

/** Fields as a list of stages that each work on a whole batch of points. Write `p`, call `run`, and read `values`. */
export interface Pipeline {
  /**
   * The x, y, z and w of the points. With `columns`, x is filled in already, and the others hold one number for the
   * whole row. Otherwise each holds a number for every point.
   */
  readonly p: readonly Samples[];
  /** For each root, its channels; with `gradient`, the four components of its gradient. */
  readonly values: readonly (readonly Samples[])[];
  run(): void;
}

/** Collects the stages that are run, in order, for each batch. */
export interface Stages extends Arena {
  /** The number of points in a batch. */
  readonly count: number;
  /** Whether the points of one batch have nothing to do with those of the last. */
  readonly scattered: boolean;
  readonly zeros: Samples;
  add(stage: () => void): void;
  /** Calls `make` once for each key. Objects in a key count by their identity. */
  shared<T>(key: readonly unknown[], make: () => T): T;
}

/** The counterpart of `CpuScope` for whole batches. */
export interface BatchScope extends Stages, Frame {
  readonly facts: Facts;
  /** What noise is worked out in, within a cell. Coordinates and results are always float64. */
  readonly precision: Precision;
  readonly wantsGradient: boolean;
  /** An input's value, here or in another frame. It is evaluated once for each frame. */
  value(node: GraphNode, frame?: Frame): readonly Samples[];
  /** The same with the four components of its gradient. */
  withGradient(node: GraphNode, frame?: Frame): Required<Result>;
  /** An input's gradient alone; with `step`, by central differences over twice that distance. */
  gradient(node: GraphNode, step?: number): readonly Samples[];
  /** A pipeline of its own for inputs, at `count` points that the kernel picks, and runs it for, as it goes. */
  pipeline(inputs: readonly GraphNode[], count: number, context: Context): Pipeline;
}

export type OptionsOf<Node> = Node extends NodeType<infer O> ? Values<O> : never;

/** Adds the stages of a node. It may return nothing, and so leave a case to the node's reference. */
export type Kernel<Node> = (options: OptionsOf<Node>, s: BatchScope) => Result | undefined;
