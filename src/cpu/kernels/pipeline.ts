import { contextKey, type Context } from '../../graph/context.js';
import { DIFFERENCE_STEP } from '../../graph/facts.js';
import type { GraphNode } from '../../graph/kind.js';
import { createArena, type Arena } from './arena.js';
import type { BatchScope, Frame, Pipeline, Samples, Result } from './batch.js';
import { affine, constantCoordinate, coordinateOf } from './coordinates.js';
import { KERNELS } from './kernels.js';
import { liftReference } from './lift.js';
import { plus, scaled } from './operations.js';
import { precisionsFor } from './precision.js';
import { createStages } from './stages.js';

export type { Pipeline };

export interface PipelineOptions {
  /** The x of each point, if every batch is a row of one grid. Noise is fastest on a grid. */
  readonly columns?: readonly number[];
  /** Without `columns`, the number of points in a batch. They may lie anywhere. By default there is one. */
  readonly count?: number;
  /** Set it if the points of one batch have nothing to do with those of the last, so that little is kept for them. */
  readonly scattered?: boolean;
  /** Whether to evaluate the gradients of the roots, which must be scalar, in place of their values. */
  readonly gradient?: boolean;
  /** Rules out float32 arithmetic. Set it if you magnify the rounding of the values, as a difference of two does. */
  readonly float64?: boolean;
  /** Where its arrays come from. By default they are ordinary arrays, and no WebAssembly runs. */
  readonly arena?: Arena;
  /** What the nodes above hand down, if the roots are the inputs of another node. */
  readonly context?: Context;
}

/**
 * Lays out the stages that evaluate nodes of one graph at a batch of points. What the roots share is evaluated once.
 * The values are those of the reference, and depend neither on the other points of a batch nor on earlier batches.
 */
export function buildPipeline(roots: readonly GraphNode[], options: PipelineOptions = {}): Pipeline {
  const { columns, scattered = false, arena = createArena(0) } = options;
  const precisionOf = options.float64 || options.gradient ? undefined : precisionsFor(roots);
  const list: (() => void)[] = [];
  const stages = createStages(list, arena, {
    count: columns?.length ?? options.count ?? 1,
    scattered,
  });
  const p = [0, 1, 2, 3].map((axis) => {
    if (columns && axis) return coordinateOf(stages, 'row', stages.floats(1));
    const values = stages.floats(stages.count);
    values.set(columns ?? []);
    return coordinateOf(stages, columns ? 'column' : 'point', values);
  });

  function evaluate(node: GraphNode, { p: all, context }: Frame, wantsGradient: boolean): Result {
    // The axes that a node ignores must not keep it from being known again.
    const axes = all.map((each, a) => (a < node.facts.dimensions ? each : constantCoordinate(stages, 0)));
    const known = stages.shared<{ result?: Result }>([node, ...axes, contextKey(context)], () => ({}));
    if (!known.result || (wantsGradient && !known.result.gradient)) {
      const scope = scopeOf(node, { p: axes, context }, wantsGradient);
      known.result =
        KERNELS.get(node.kind.type)?.(node.options as never, scope) ?? liftReference(node, scope);
    }
    return known.result;
  }

  function scopeOf(node: GraphNode, here: Frame, wantsGradient: boolean): BatchScope {
    return {
      facts: node.facts,
      precision: precisionOf?.(node) ?? 'float64',
      ...stages,
      ...here,
      wantsGradient,
      value: (input, where = here) => evaluate(input, where, false).value,
      withGradient: (input, where = here) => withGradient(input, where),
      gradient: (input, step) =>
        input.facts.analytic && !step ? withGradient(input, here).gradient : differences(input, here, step),
      pipeline: (inputs, count, context) =>
        buildPipeline(inputs, { count, context, arena, float64: true, scattered: true }),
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
      const moved = here.map((each, a) => (a === axis ? affine(stages, [each], [1], offset) : each));
      return evaluate(node, { p: moved, context }, false).value[0];
    };
    return here.map((_, axis) => {
      if (axis >= node.facts.dimensions) return stages.zeros;
      // The difference comes first, so that equal values give exactly 0.
      return scaled(stages, plus(stages, tap(axis, step), tap(axis, -step), -1), 0.5 / step);
    });
  }

  const frame = { p, context: options.context ?? { scale: 1, seed: 0, phase: 0 } };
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
