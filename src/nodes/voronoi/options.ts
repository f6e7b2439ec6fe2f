import { choice, live, number } from '../../graph/options.js';
import { latticeOptions, phaseOption } from '../noise/lattice.js';
import { METRICS } from './metrics.js';

export const voronoiOptions = {
  ...latticeOptions(1, 3),
  ...phaseOption,
  output: choice(
    ['f1', 'f2', 'f2-f1', 'edge', 'cell', 'position', 'offset'],
    'The distance in cells to the nearest point (`f1`), to the second (`f2`) or to the border (`edge`, Euclidean); ' +
      'or the nearest point’s random number (`cell`), its place in the tile (`position`) or the way to it in UV units (`offset`).',
  ),
  metric: choice(METRICS, 'How distance is measured.'),
  jitter: live(number(1, 0, 1, 'How far a point may stray from the centre of its cell.')),
  smooth: live(number(0, 0, 1, 'Melts the cones of `f1` together, like metaballs.')),
};

export type VoronoiOptions = typeof voronoiOptions;

/** The width of the smooth minimum, in cells, at `smooth: 1`. */
export const SMOOTH_WIDTH = 0.2;

/** How many such widths beyond the nearest point its weights end. */
export const SMOOTH_REACH = 12;
