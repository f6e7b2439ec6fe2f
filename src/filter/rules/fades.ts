import type { MeasurerOf } from '../../graph/filter-scope.js';
import type { Filtered, FilterScope, GraphNode } from '../../graph/kind.js';
import { standIn } from '../copy.js';
import type { Expression } from '../derived.js';
import { add, max, multiply, named, numbers, square, subtract } from '../expressions.js';

/** The footprint at which `keptShare` reaches 0, as a multiple of the one at which it is a half. */
const REACH = 1.85;
/** Creases and steps hold finer detail than the size of the features tells, so a node that has them fades sooner. */
const CREASED = 0.85;

/**
 * The rule of a noise or a pattern: as the pixel grows past its features, it fades to its mean, and what fades out
 * becomes variance. Its mean, its variance and the size of its features are measured. Its inputs are not filtered.
 */
export function fades(
  _: unknown,
  { node, footprint, measure }: FilterScope,
  farMean?: Expression,
): Filtered | undefined {
  if (!measure) return undefined;
  const statistics = measure.statistics(node);
  const size = featureSize(node, measure);
  const kept = keptShare(square(footprint), node.facts.smooth ? size : CREASED * size);
  const variance = multiply(numbers(statistics.variance), subtract(1, square(kept)));
  return {
    mean: standIn(node, fadeTo(farMean ?? numbers(statistics.mean), node, kept), { of: node, times: kept }),
    variance: named('variance', variance),
    final: true,
    patches: node.facts.stepped ? { value: node, size } : undefined,
  };
}

/** `value` where `kept` is 1, and `mean` where it is 0. Both ends are exact. */
export function fadeTo(mean: Expression, value: Expression, kept: Expression): Expression {
  return add(multiply(value, kept), multiply(mean, subtract(1, kept)));
}

/** How much is left of features of this size in a pixel of this area: 1 at first, a half at their size, and then 0. */
export function keptShare(area: Expression, size: number): Expression {
  return named('kept', square(max(subtract(1, multiply(area, 1 / (REACH * size) ** 2)), 0)));
}

/** The width of a pixel whose mean keeps half of what the node's value at its centre differs from the far mean. */
export function featureSize(node: GraphNode, measure: MeasurerOf<GraphNode>): number {
  const variance = totalVariance(node, measure);
  const change = measure.meanSquaredChange(node);
  // At that width the mean squared change equals the variance. Near it, the change is nearly proportional to the width.
  let width = 1 / node.facts.grain;
  for (let pass = 0; variance && pass < 4; pass++)
    width *= Math.min(Math.max((variance / change(width)) ** 0.8, 1 / 4), 4);
  return width;
}

export function totalVariance(node: GraphNode, measure: MeasurerOf<GraphNode>): number {
  return measure.statistics(node).variance.reduce((a, b) => a + b);
}
