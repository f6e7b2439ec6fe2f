import { choice, input, integer, live, number, optional, perAxis } from '../../graph/options.js';
import { operand } from '../math/operand.js';
import { planeOptions } from '../noise/plane.js';

export const scatterOptions = {
  source: operand(
    'The field whose tile is copied. If it is 3D, z is each copy’s random number, so copies differ.',
  ),
  height: optional(
    input(
      'A copy exists where this is above 0, and the highest copy is on top. ' +
        'By default the source if it is scalar, or its alpha, or else 1.',
    ),
  ),
  output: choice(
    ['value', 'random', 'local'],
    'The copies (`value`), or the top copy’s random number (`random`) or the point in its tile (`local`). ' +
      'All are 0 where there is no copy.',
  ),
  overlap: choice(
    ['height', 'max', 'sum'],
    'Where copies overlap, `value` is that of the top one (`height`), the largest in each channel, or their sum.',
  ),
  ...planeOptions(8),
  count: integer(1, 1, 16, 'Copies in each cell.'),
  density: operand(
    'The share of the copies that are kept, 0 to 1. A field is read at the middle of each.',
    1,
  ),
  jitter: live(number(1, 0, 1, 'How far a copy may stray from the middle of its cell.')),
  size: perAxis(
    live(number(1, 0.01, 4, 'The width and height of a copy, in units of a cell’s shorter side.')),
  ),
  sizeJitter: live(number(0, 0, 1, 'The share by which a copy may be smaller.')),
  angle: live(number(0, -3600, 3600, 'Degrees by which all copies are turned counter-clockwise.')),
  angleJitter: live(
    number(0, 0, 180, 'Degrees by which a copy may be turned either way; 180 allows any angle.'),
  ),
  valueJitter: live(number(0, 0, 1, 'The share by which a copy’s value and height may be lower.')),
  heightJitter: live(
    number(0, 0, 1, 'The share by which its height alone may be lower, for `overlap: height`.'),
  ),
};

export type ScatterOptions = typeof scatterOptions;
