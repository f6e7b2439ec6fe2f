import type { Values } from '../../graph/option-types.js';
import type { Range } from '../../image/image.js';
import type { Lattice } from '../noise/lattice.js';
import { metrics } from './metrics.js';
import { SMOOTH_WIDTH, type VoronoiOptions } from './options.js';

/** The range of each channel: the extremes over every placement of the points that the jitter allows. */
export function voronoiRanges(options: Values<VoronoiOptions>, { dimensions, frequency }: Lattice): Range[] {
  const { jitter, smooth } = options;
  const metric = metrics[options.metric];
  /** The longest that an offset of `along` cells on one axis, and `across` on the others, can be. */
  const longest = (along: number, across: number) => {
    const offsets = frequency.map((_, axis) =>
      [0, 1, 2].map((a) => (a === axis ? along : a < dimensions ? across : 0)),
    );
    return Math.max(...offsets.flatMap(([x, y, z]) => [metric.length(x, y, z), metric.length(x, -y, z)]));
  };
  // The nearest point is farthest from a corner of its cell. The second is farthest there or from the centre.
  const f1 = longest(0.5 + jitter / 2, 0.5 + jitter / 2);
  const f2 = Math.max(f1, longest(1 + jitter / 2, jitter / 2));

  switch (options.output) {
    case 'f1':
      // The smooth minimum is lowest where the points of all cells around a corner meet.
      return [[smooth && -smooth * SMOOTH_WIDTH * dimensions * Math.log(2.1 * metric.reach), f1]];
    case 'f2':
    case 'f2-f1':
      return [[0, f2]];
    case 'edge':
      // A line above the maxima that a numerical search finds: 0.75, 0.79 and 0.87 at full jitter.
      return [[0, 0.5 + [0.25, 0.32, 0.4][dimensions - 1] * jitter]];
    case 'cell':
      return [[0, 1]];
    case 'position':
      return frequency.map(() => [0, 1]);
    case 'offset':
      return frequency.map((cells) => [(-f1 * metric.reach) / cells, (f1 * metric.reach) / cells]);
  }
}
