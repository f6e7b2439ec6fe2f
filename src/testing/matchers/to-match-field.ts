import type { BakeOptions } from '../../bake/options.js';
import { checkParity } from '../../check/parity.js';
import type { Field } from '../../graph/field.js';
import type { Pixels } from '../../image/image.js';
import { layoutOf } from '../../image/layout.js';
import { parseField } from '../../nodes/fields.js';
import { judge, resultOf, type ToleranceOption } from './match.js';
import type { MatcherResult, MatcherState } from './state.js';

/** The options of the bake that the image should equal. Its size is the image's unless given. */
export interface MatchFieldOptions extends BakeOptions, ToleranceOption {}

export async function toMatchField(
  this: MatcherState,
  actual: Pixels,
  field: Field,
  { tolerance, ...options }: MatchFieldOptions = {},
): Promise<MatcherResult> {
  layoutOf(actual);
  const parity = await checkParity(parseField(field), actual, { tiling: false, ...options });
  const subject = 'the field';
  const verdict =
    tolerance === undefined ? { ...parity, subject } : judge(actual, parity.expected, subject, tolerance);
  return resultOf(this, actual, verdict);
}
