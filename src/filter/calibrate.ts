import type { Moments } from '../graph/filter-scope.js';
import type { Filtered, GraphNode } from '../graph/kind.js';
import { standIn } from './copy.js';
import type { Expression } from './derived.js';
import { add, max, min, multiply, named, numbers } from './expressions.js';

/** A rule's variance is left as it is if it is right to within this share. */
const VARIANCE_TOLERANCE = 0.15;
/** A variance that is far too low from afar may be right close by, so it is raised by at most this factor. */
const LARGEST_GAIN = 4;

/**
 * Corrects a rule's result so that, far away, it has the node's measured mean and variance. The rules take their inputs
 * to be independent and bell-shaped, which a thin vein or two masks of one noise are not. `estimate` is what the rule
 * gives far away. The mean moves in step with the variance, so it stays as it is where the pixel holds no detail.
 */
export function calibrate(
  node: GraphNode,
  rule: Filtered,
  estimate: Moments,
  measured: Moments & { readonly count: number },
): { filtered: Filtered; far: Moments } {
  const reciprocals = estimate.variance.map((value) => (value > 1e-30 ? 1 / value : 0));
  let errors = reciprocals.map((reciprocal, i) => reciprocal && measured.mean[i] - estimate.mean[i]);
  let gains = reciprocals.map((reciprocal, i) =>
    reciprocal ? Math.min(measured.variance[i] * reciprocal, LARGEST_GAIN) : 1,
  );
  // What is within the error of the measurement is not worth the shader's time.
  if (errors.every((error, i) => error ** 2 <= measured.variance[i] / measured.count))
    errors = errors.map(() => 0);
  if (gains.every((gain) => Math.abs(gain - 1) < VARIANCE_TOLERANCE)) gains = gains.map(() => 1);

  const variance = named('variance', rule.variance);
  const shift = multiply(min(multiply(variance, numbers(reciprocals)), 1), numbers(errors));
  const mean = standIn(node, rule.mean);
  return {
    filtered: {
      mean: shift === 0 ? mean : standIn(node, shiftWithinRange(node, mean, shift), { of: mean, times: 1 }),
      variance: named('variance', multiply(variance, numbers(gains))),
    },
    far: {
      mean: estimate.mean.map((value, i) => value + errors[i]),
      variance: estimate.variance.map((value, i) => value * gains[i]),
    },
  };
}

/** `value + shift`, kept in the node's range. If a live parameter has taken `value` out of that, it goes no further out. */
export function shiftWithinRange(node: GraphNode, value: GraphNode, shift: Expression): Expression {
  const [low, high] = [0, 1].map((end) => numbers(node.declared.map((range) => range[end])));
  return min(max(add(value, shift), min(value, low)), max(value, high));
}
