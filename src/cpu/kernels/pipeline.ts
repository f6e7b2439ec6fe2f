import { contextKey } from '../../graph/context.js';
import { DIFFERENCE_STEP } from '../../graph/facts.js';
import type { GraphNode } from '../../graph/kind.js';
import { createArena, type Arena } from './arena.js';
import type { BatchScope, Coordinate, Frame, Samples, Result } from './batch.js';
import { affine, constantCoordinate } from './coordinates.js';
import { kernelOf } from './kernels.js';
import { liftReference } from './lift.js';
import { createStages } from './stages.js';
import { weightedSum } from './sums.js';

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

export interface PipelineOptions {
  /** The x of each point, if every batch is a row of one grid. Noise is fastest on a grid. */
  readonly columns?: readonly number[];
  /** Without `columns`, the number of points in a batch. They may lie anywhere. By default there is one. */
  readonly count?: number;
  /** Whether to evaluate the gradients of the roots, which must be scalar, in place of their values. */
  readonly gradient?: boolean;
  /** Rules out float32 arithmetic. Set it if you magnify the rounding of the values, as a difference of two does. */
  readonly float64?: boolean;
  /** Where its arrays come from. By default they are ordinary arrays, and no WebAssembly runs. */
  readonly arena?: Arena;
}

/**
 * Lays out the stages that evaluate nodes of one graph at a batch of points. What the roots share is evaluated once.
 * The values are those of the reference, and depend neither on the other points of a batch nor on earlier batches.
 */
export function buildPipeline(roots: readonly GraphNode[], options: PipelineOptions = {}): Pipeline {
  const { columns, arena = createArena(0) } = options;
  const list: (() => void)[] = [];
  const stages = createStages(list, arena, columns?.length ?? options.count);
  const p = [0, 1, 2, 3].map((axis): Coordinate => {
    if (columns && axis) return { varies: 'row', values: stages.floats(1) };
    const values = stages.floats(stages.count);
    values.set(columns ?? []);
    return { varies: columns ? 'column' : 'point', values };
  });

  function evaluate(node: GraphNode, wide: Frame, withSlope: boolean): Result {
    // The axes that a node ignores must not keep it from being known again.
    const axes = wide.p.map((each, a) => (a < node.facts.dimensions ? each : constantCoordinate(stages, 0)));
    const known = stages.shared<{ lanes?: Result }>([node, ...axes, contextKey(wide.context)], () => ({}));
    if (!known.lanes || (withSlope && !known.lanes.gradient)) {
      const scope = scopeOf(node, { p: axes, context: wide.context }, withSlope);
      known.lanes =
        kernelOf(node, stages.single)?.(node.options as never, scope) ?? liftReference(node, scope);
    }
    return known.lanes;
  }

  function scopeOf({ facts }: GraphNode, here: Frame, withSlope: boolean): BatchScope {
    return {
      facts,
      ...stages,
      ...here,
      wantsGradient: withSlope,
      value: (input, where = here) => evaluate(input, where, false).value,
      withGradient: (input, where = here) => withGradient(input, where),
      gradient: (input, step) =>
        input.facts.analytic && !step ? withGradient(input, here).gradient : differences(input, here, step),
    };
  }

  function withGradient(node: GraphNode, frame: Frame): Required<Result> {
    const { value, gradient = [] } = evaluate(node, frame, node.facts.analytic);
    if (!node.facts.analytic) return { value, gradient: differences(node, frame) };
    return { value, gradient: frame.p.map((_, axis) => gradient[axis] ?? stages.zeros) };
  }

  /** Central differences. A step along an axis keeps the points on a grid. */
  function differences(node: GraphNode, { p: here, context }: Frame, step = DIFFERENCE_STEP): Samples[] {
    const tap = (axis: number, offset: number) => {
      const moved = here.map((each, a) => (a === axis ? affine(stages, [[each, 1]], offset) : each));
      return evaluate(node, { p: moved, context }, false).value[0];
    };
    return here.map((_, axis) => {
      if (axis >= node.facts.dimensions) return stages.zeros;
      // The difference comes first, so that equal values give exactly 0.
      const rise = weightedSum(
        stages,
        [1, -1].map((side) => [tap(axis, side * step), side]),
      );
      return weightedSum(stages, [[rise, 0.5 / step]]);
    });
  }

  const frame = { p, context: { scale: 1, seed: 0, phase: 0 } };
  return {
    p: p.map(({ values }) => values),
    values: roots.map((root) =>
      options.gradient ? withGradient(root, frame).gradient : evaluate(root, frame, false).value,
    ),
    run() {
      for (let i = 0; i < list.length; i++) list[i]();
    },
  };
}
