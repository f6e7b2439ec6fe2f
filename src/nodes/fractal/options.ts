import { choice, input, integer, live, number } from '../../graph/options.js';

/** The options of every fractal. */
export const fractalOptions = {
  source: input('The field to layer.'),
  octaves: integer(4, 1, 16),
  lacunarity: number(2, 1, 8),
  persistence: live(number(0.5, 0, 1)),
  octaveFactor: live(number(1, 0.1, 4)),
  rotation: choice(['none', 'right', 'diagonal']),
  shift: live(number(0, -1e6, 1e6)),
  axialShift: number(137.5, -360, 360),
  phaseShift: live(number(0, -1e6, 1e6)),
  slope: live(number(0, 0, 100)),
  combine: choice(['add', 'multiply']),
};

export type FractalOptions = typeof fractalOptions;
