import type { BakeOptions } from '../bake/options.js';
import type { Field } from '../graph/field.js';
import { resolveAny } from '../nodes/fields.js';
import { errorBetween } from './compare.js';
import { createRoundedField, probePoints, randomErrors, ROUNDING } from './rounding.js';

const PROBES = 64;

/** The share of the probes that the tolerance covers. The rest may lie beside a step or on a sharp edge. */
const COVERED = 0.9;

/** A difference above this share of a channel's size is always examined, however much the field magnifies rounding. */
const LARGEST_SHARE = 1e-3;

/** A GPU may flush any smaller number to zero. */
const SMALLEST_FLOAT32 = 2 ** -126;

/**
 * How far float32 rounding commonly moves the field's values on a correct GPU. It follows their size and their
 * steepness. Each channel has its own tolerance, and this is the largest.
 */
export function parityTolerance(field: Field, options: Pick<BakeOptions, 'params'> = {}): number {
  return Math.max(...channelTolerances(field, options));
}

/** The tolerance of each channel, found by evaluating the reference with and without rounding errors. */
export function channelTolerances(field: Field, { params }: Pick<BakeOptions, 'params'>): number[] {
  const { scales, exact, rounded } = createRoundedField(resolveAny(field, { params }).root);
  const errors = probePoints(PROBES).map((point, seed) => {
    const expected = exact(point).slice();
    return rounded(point, randomErrors(seed)).map((value, channel) => errorBetween(value, expected[channel]));
  });
  return scales.map((scale, channel) => {
    const common = errors.map((each) => each[channel]).sort((a, b) => a - b)[Math.floor(COVERED * PROBES)];
    const tolerance = Math.max(Math.min(common, LARGEST_SHARE * scale), ROUNDING * scale, SMALLEST_FLOAT32);
    return Number(tolerance.toPrecision(2));
  });
}
