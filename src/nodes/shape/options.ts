import { choice, integer, live, number, perAxis } from '../../graph/options.js';

export const shapeOptions = {
  form: choice(['circle', 'box', 'polygon', 'star', 'line'], 'The figure in the middle of the tile.'),
  output: choice(
    ['mask', 'distance', 'height'],
    '1 inside and 0 outside (`mask`), the distance to the outline in UV units, negative inside (`distance`), ' +
      'or a bevel from 0 at the outline up to 1 (`height`).',
  ),
  size: perAxis(number(1, 0.001, 1, 'Its width and height in UV units, or the length of a line.')),
  angle: live(number(0, -3600, 3600, 'Degrees by which it is turned counter-clockwise.')),
  sides: integer(5, 3, 64, 'The sides of a polygon, or the tips of a star. One corner points up.'),
  inner: number(0.5, 0.05, 1, 'How far out the notches of a star lie. At 1 it is a polygon.'),
  thickness: number(0.1, 0.001, 1, 'The thickness of a line in UV units. Its ends are round.'),
  roundness: live(number(0, 0, 1, 'Rounds the corners of a box, a polygon or a star.')),
  softness: live(number(0.02, 0, 1, 'The width over which `mask` fades in from the outline, in UV units.')),
  bevel: live(
    number(1, 0, 1, 'The share of the way from the outline to the middle over which `height` rises.'),
  ),
  profile: choice(
    ['round', 'linear', 'smooth'],
    'The curve of the bevel: like a dome, straight, or eased at both ends.',
  ),
};

export type ShapeOptions = typeof shapeOptions;
