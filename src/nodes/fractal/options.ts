import { choice, input, integer, live, number } from '../../graph/options.js';
import { periodic, scalesPeriods } from '../../graph/wrap-params.js';
import { clockNumber, sourcePhase } from '../phase.js';
import { periodScaleOf, shiftPeriod, type Layout } from './periods.js';

/** The options of every fractal. */
export const fractalOptions = {
  source: scalesPeriods(input('The field to layer.'), (values: Layout) =>
    periodScaleOf(values, values.octaves - 1),
  ),
  octaves: integer(4, 1, 16, 'The number of layers.'),
  lacunarity: number(2, 1, 8, 'How much finer each octave is. Whole, to tile.'),
  persistence: live(number(0.5, 0, 1, 'How much weaker each octave is.')),
  octaveFactor: live(number(1, 0.1, 4, 'The power to which each next amplitude is raised.')),
  rotation: choice(
    ['none', 'right', 'diagonal'],
    'Turns each next octave by 90°, or by 45° with a scale of √2.',
  ),
  shift: periodic(clockNumber('Moves each octave, in its own UV units.'), shiftPeriod),
  axialShift: number(137.5, -360, 360, 'Degrees by which the direction of `shift` turns each octave.'),
  phaseShift: sourcePhase('Phase that each next octave adds.'),
  slope: live(number(0, 0, 100, 'Damps detail on steep ground, for an eroded look.')),
  combine: choice(['add', 'multiply'], 'How octaves are joined.'),
};

export type FractalOptions = typeof fractalOptions;
