import { DIFFERENCE_STEP } from '../../graph/facts.js';
import type { GraphNode } from '../../graph/kind.js';
import { createArena, type Arena } from './arena.js';
import type { BatchScope, Coordinate, Frame, Lane, Lanes } from './batch.js';
import { affine, constantCoordinate } from './coordinates.js';
import { kernelOf } from './kernels.js';
import { liftReference } from './lift.js';
import { createStages } from './stages.js';
import { weightedSum } from './sums.js';

/** A field as stages that each work on a whole batch. Write the coordinates, run it, and read the lanes. */
export interface Program {
  /** x, y, z and w. Write one number into each, but for x if the program has `columns`. */
  readonly p: readonly Lane[];
  readonly value: readonly Lane[];
  /** Four lanes if the program was built with `gradient`, else none. */
  readonly gradient: readonly Lane[];
  run(): void;
}

export interface ProgramOptions {
  /** The x of each point of a row. Without it, the program samples one point at a time. */
  readonly columns?: readonly number[];
  readonly gradient?: boolean;
  /** Where its lanes come from. By default they are ordinary arrays. */
  readonly arena?: Arena;
}

/**
 * Lays out the stages that evaluate `root` at a batch of points. It gives what `buildTape` gives with the reference,
 * and a point's value depends neither on the rest of its batch nor on earlier ones.
 */
export function buildProgram(
  root: GraphNode,
  { columns, gradient: wantsGradient, arena = createArena(0) }: ProgramOptions = {},
): Program {
  const list: (() => void)[] = [];
  const stages = createStages(list, arena, columns?.length);
  const p = [0, 1, 2, 3].map((axis): Coordinate => {
    if (!columns || axis) return { varies: columns ? 'row' : 'point', values: new Float64Array(1) };
    const values = stages.floats(columns.length);
    values.set(columns);
    return { varies: 'column', values };
  });

  function evaluate(node: GraphNode, wide: Frame, withSlope: boolean): Lanes {
    // The axes that a node ignores must not keep it from being known again.
    const axes = wide.p.map((each, a) => (a < node.facts.dimensions ? each : constantCoordinate(stages, 0)));
    const { scale, seed, phase } = wide.context;
    const known = stages.shared<{ lanes?: Lanes }>([node, ...axes, scale, seed, phase], () => ({}));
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

  function withGradient(node: GraphNode, frame: Frame): Required<Lanes> {
    const { value, gradient = [] } = evaluate(node, frame, node.facts.analytic);
    if (!node.facts.analytic) return { value, gradient: differences(node, frame) };
    return { value, gradient: frame.p.map((_, axis) => gradient[axis] ?? stages.zeros) };
  }

  /** Central differences. A step along an axis keeps the points on a grid. */
  function differences(node: GraphNode, { p: here, context }: Frame, step = DIFFERENCE_STEP): Lane[] {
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
    ...(wantsGradient
      ? withGradient(root, frame)
      : { value: evaluate(root, frame, false).value, gradient: [] }),
    run() {
      for (let i = 0; i < list.length; i++) list[i]();
    },
  };
}
