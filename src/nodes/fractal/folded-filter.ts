import { standIn } from '../../filter/copy.js';
import {
  absolute,
  add,
  divide,
  max,
  multiply,
  named,
  signOf,
  squareRoot,
  subtract,
} from '../../filter/expressions.js';
import type { Filtered, FilterScope } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import { filterFractal } from './filter.js';
import type { FractalOptions } from './options.js';

/** The mean size of a normal variable around 0 is 0.8 standard deviations, and a rounded crease lifts it by half its reach. */
const REACH = 1.6;

/** The rule of a fractal that takes the absolute value of each octave. The crease at 0 is rounded by a parabola. */
export function filterFoldedFractal(
  options: Values<FractalOptions>,
  f: FilterScope<FractalOptions>,
): Filtered {
  return filterFractal(options, f, (octave) => {
    const mean = standIn(options.source, octave.mean);
    const reach = named('reach', multiply(squareRoot(octave.variance), REACH));
    const overlap = named('overlap', max(subtract(reach, absolute(mean)), 0));
    const share = named('share', divide(overlap, reach));
    const size = add(absolute(mean), multiply(multiply(overlap, share), 0.5));
    // The sign is kept for `slope`, which sums the gradients of the octaves before they are folded.
    return standIn(options.source, multiply(size, signOf(mean)), { of: mean, times: subtract(1, share) });
  });
}
