import type { Expression } from '../derived.js';
import { add, divide, multiply, square, subtract } from '../expressions.js';

/**
 * An eased step of width w is a hard one blurred by a parabola of variance w² times this. Blurring it further adds to
 * that variance, which gives about the same curve with a greater width.
 */
export const EASE_VARIANCE = 1 / 20;

/** The variance of an eased step that has this mean, after the square of its `width` has grown by `blur`. */
export function maskVariance(mean: Expression, width: Expression, blur: Expression): Expression {
  // A hard step has the variance m (1 − m). The weight makes a soft one right at its middle, where its slope is 1.5 / w.
  const weight = 0.25 / (1.5 ** 2 * EASE_VARIANCE);
  return multiply(
    multiply(mean, subtract(1, mean)),
    divide(blur, add(multiply(square(width), weight), blur)),
  );
}
