import type { MeasurerOf } from '../../graph/filter-scope.js';
import type { Filtered, FilterScope, GraphNode } from '../../graph/kind.js';
import { copyOf, standIn } from '../copy.js';
import type { Expression } from '../derived.js';
import { add, max, multiply, named, numbers, square, subtract } from '../expressions.js';
import { lookUp } from '../table.js';

/** The footprint at which `keptShare` reaches 0, as a multiple of the one at which it is a half. */
const REACH = 1.85;
/** A live option that spans at most this much is taken to be a share or a size in cells, and measured all along. */
const WIDEST_MEASURED_OPTION = 4;
const OPTION_STEPS = 10;

/**
 * The rule of a noise or a pattern: as the pixel grows past its features, it fades to its mean, and what fades out
 * becomes variance. Its mean, its variance and the size of its features are measured. Its inputs are not filtered.
 */
export function fades(_: unknown, { node, footprint, measure, option }: FilterScope): Filtered | undefined {
  if (!measure) return undefined;
  const kept = keptShare(square(footprint), featureSize(node, measure));
  const variance = multiply(numbers(measure.statistics(node).variance), subtract(1, square(kept)));
  return {
    mean: standIn(node, fadeTo(farMean(node, measure, option), node, kept), { of: node, times: kept }),
    variance: named('variance', variance),
    final: true,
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
  const variance = measure.statistics(node).variance.reduce((a, b) => a + b);
  const change = measure.meanSquaredChange(node);
  // At that width the mean squared change equals the variance. Near it, the change is nearly proportional to the width.
  let width = 1 / node.facts.grain;
  for (let pass = 0; variance && pass < 4; pass++)
    width *= Math.min(Math.max((variance / change(width)) ** 0.8, 1 / 4), 4);
  return width;
}

/** A node's mean. It follows live options such as a dot's radius, each as if the others were at their defaults. */
export function farMean(
  node: GraphNode,
  measure: MeasurerOf<GraphNode>,
  option: FilterScope['option'],
): Expression {
  const { mean } = measure.statistics(node);
  return Object.keys(node.live).reduce((total, name) => {
    const { min = 0, max = Infinity } = node.kind.options[name];
    const usual = node.options[name];
    if (typeof usual !== 'number' || max - min > WIDEST_MEASURED_OPTION) return total;
    const steps = Array.from({ length: OPTION_STEPS + 1 }, (_, i) => min + ((max - min) * i) / OPTION_STEPS);
    const places = [...steps.filter((x) => Math.abs(x - usual) > 1e-6), usual].sort((a, b) => a - b);
    const means = places.map((x) => measure.statistics(copyOf(node, { [name]: x }), 1 / places.length).mean);
    const base = means[places.indexOf(usual)];
    const table = places.map((x, i) => [x, means[i].map((value, channel) => value - base[channel])] as const);
    return add(
      total,
      lookUp(
        table,
        option((options) => options[name] as number),
      ),
    );
  }, numbers(mean));
}
