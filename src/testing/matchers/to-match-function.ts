import { placeOf } from '../../check/compare.js';
import { fail, show } from '../../error.js';
import { checkKeys } from '../../graph/suggest.js';
import type { Pixels } from '../../image/image.js';
import { layoutOf } from '../../image/layout.js';
import { judge, resultOf, type ToleranceOption } from './match.js';
import type { MatcherResult, MatcherState } from './state.js';

/** The value, or a value for each channel, at a texel's centre. `w` is 0 in a flat image. */
export type Reference = (u: number, v: number, w: number) => number | ArrayLike<number>;

export function toMatchFunction(
  this: MatcherState,
  actual: Pixels,
  reference: Reference,
  options: ToleranceOption = {},
): MatcherResult {
  checkKeys(options, ['tolerance']);
  const layout = layoutOf(actual);
  const { width, height, depth, channels } = layout;
  // Float32 is all that a shader can reach; hashes are compared with every bit.
  const data = new (actual.data instanceof Float32Array ? Float32Array : Float64Array)(actual.data.length);
  for (let index = 0; index < data.length; index += channels) {
    const { x, y, z } = placeOf(layout, index);
    const result = reference((x + 0.5) / width, (y + 0.5) / height, depth > 1 ? (z + 0.5) / depth : 0);
    const values = typeof result === 'number' ? [result] : result;
    if (values?.length !== channels) {
      fail(
        '',
        `the function gave ${show(result)} for an image of ${channels} channels; return one number for each`,
      );
    }
    data.set(values, index);
  }
  return resultOf(this, actual, judge(actual, { ...layout, data }, 'the function', options.tolerance));
}
