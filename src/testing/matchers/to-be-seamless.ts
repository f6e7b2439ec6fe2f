import { errorBetween, formatPlace, placeOf } from '../../check/compare.js';
import { type Axis, formatSeam, measureSeams, type SeamOptions } from '../../check/seams.js';
import type { Pixels } from '../../image/image.js';
import { type Layout, layoutOf } from '../../image/layout.js';
import { digits } from './match.js';
import { finiteRange, writePictures } from './pictures.js';
import type { MatcherResult, MatcherState } from './state.js';

export function toBeSeamless(this: MatcherState, actual: Pixels, options?: SeamOptions): MatcherResult {
  const { seamless, axes } = measureSeams(actual, options);
  const broken = axes.find((axis) => !axis.seamless);
  const message = () =>
    [
      `expected the image ${broken ? 'to be seamless' : 'to have a seam'}`,
      ...axes.map(formatSeam),
      ...(broken ? explain(this, actual, broken.axis) : []),
    ].join('\n  ');
  return { pass: seamless, message };
}

/** Names the largest step across the border, and draws the image, and its steps, with the border in the middle. */
function explain(state: MatcherState, image: Pixels, axis: Axis): string[] {
  const layout = layoutOf(image);
  const data = Float64Array.from(image.data);
  const before = roll(data, layout, { [axis]: 1 });
  const steps = data.map((value, index) => errorBetween(value, before[index]));
  let worst = 0;
  steps.forEach((step, index) => {
    if (step > steps[worst] && placeOf(layout, index)[axis] === 0) worst = index;
  });

  const place = placeOf(layout, worst);
  const half = { x: layout.width >> 1, y: layout.height >> 1 };
  const range = finiteRange(data);
  return [
    `worst: ${formatPlace(place, layout)} is ${digits(data[worst])}, and its neighbour across the border ${digits(before[worst])}`,
    ...writePictures(state, layout, place, {
      actual: { data, range },
      shifted: { data: roll(data, layout, half), range },
      difference: { data: roll(steps, layout, half), range: [0, finiteRange(steps)[1]] },
    }),
  ];
}

/** Moves an image by some texels, wrapping around. */
function roll(data: Float64Array, layout: Layout, by: Partial<Record<Axis, number>>): Float64Array {
  const { width, height, depth, channels } = layout;
  const back = (at: number, length: number, shift = 0) => (at + length - shift) % length;
  return data.map((_, index) => {
    const { x, y, z, channel } = placeOf(layout, index);
    const texel = (back(z, depth, by.z) * height + back(y, height, by.y)) * width + back(x, width, by.x);
    return data[texel * channels + channel];
  });
}
