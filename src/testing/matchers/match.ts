import { compare, type Comparison, errorBetween, formatPlace } from '../../check/compare.js';
import { number } from '../../graph/options.js';
import type { Pixels } from '../../image/image.js';
import { layoutOf } from '../../image/layout.js';
import { finiteRange, writePictures } from './pictures.js';
import type { MatcherResult, MatcherState } from './state.js';

export interface ToleranceOption {
  /** The largest absolute difference that passes. */
  readonly tolerance?: number;
}

/** The outcome of comparing an image with another. */
export interface Verdict {
  /** What the image was compared with, in words. */
  readonly subject: string;
  readonly expected: Pixels;
  readonly tolerance: number;
  /** The worst value at fault, if any is: `a` is the image's, `b` the expected one. */
  readonly fault?: Comparison['worst'];
}

/** Checks every value against a tolerance. */
export function judge(actual: Pixels, expected: Pixels, subject: string, tolerance = 1e-5): Verdict {
  number(0, 0, Number.MAX_VALUE, '').parse(tolerance, 'tolerance');
  const { maxError, worst } = compare(actual, expected);
  return { subject, expected, tolerance, fault: maxError > tolerance ? worst : undefined };
}

/** A verdict as a matcher's result. A failure names the worst texel and both values, and writes three pictures. */
export function resultOf(state: MatcherState, actual: Pixels, verdict: Verdict): MatcherResult {
  const { subject, expected, tolerance, fault } = verdict;
  if (!fault)
    return { pass: true, message: () => `expected the image not to match ${subject} within ${tolerance}` };

  const message = () => {
    const layout = layoutOf(actual);
    const errors = Float64Array.from(actual.data, (value, index) =>
      errorBetween(value, expected.data[index]),
    );
    const beyond = errors.filter((error) => error > tolerance).length;
    const range = finiteRange(actual.data, expected.data);
    return [
      `expected the image to match ${subject} within ${tolerance}; ${beyond} of ${errors.length} values do not`,
      `worst: ${formatPlace(fault, layout)} is ${digits(fault.a)}, expected ${digits(fault.b)}`,
      ...writePictures(state, layout, fault, {
        expected: { data: expected.data, range },
        actual: { data: actual.data, range },
        difference: { data: errors, range: [0, finiteRange(errors)[1]] },
      }),
    ].join('\n  ');
  };
  return { pass: false, message };
}

/** Enough digits to tell two float32 values apart; whole numbers, such as hashes, in full. */
export function digits(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(9));
}
