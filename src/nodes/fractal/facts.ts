import { fail } from '../../error.js';
import { gradientTaps, hull, magnitude, type Facts } from '../../graph/facts.js';
import type { Place } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import { commonAxis, nearestWhole } from '../../graph/period.js';
import type { Range } from '../../image/image.js';
import { turningOf } from '../normal-makers.js';
import { octavesOf, type Octave } from './octaves.js';
import type { FractalOptions } from './options.js';

/** The facts of a fractal. `shaped` maps the source's range to an octave's, which is at most `gain` times as steep. */
export function fractalFacts(
  options: Values<FractalOptions>,
  { at, isLive }: Place,
  shaped: (range: Range) => Range,
  gain = 1,
): Partial<Facts> {
  const { lacunarity, rotation } = options;
  const octaves = octavesOf(options) as Octave[];
  const source = turningOf(options.source, octaves)?.facts ?? options.source.facts;
  const sloped = options.slope > 0 || isLive('slope');
  if (lacunarity % 1 && source.axes.some(({ period }) => period && period < Infinity)) {
    fail(
      at('lacunarity'),
      `${lacunarity} cannot tile; use ${nearestWhole(lacunarity)}, or tiling: false on the source`,
    );
  }
  if (rotation !== 'none' && source.dimensions < 2)
    fail(at('rotation'), `"${rotation}" needs a 2D source; use "none"`);
  if (sloped && source.ranges.length > 1 && !source.analytic)
    fail(at('slope'), 'needs a scalar source or an image; use 0');

  const last = octaves[octaves.length - 1];
  const zoom = ({ zoom, turn }: Octave) => zoom * (Math.abs(turn[0]) + Math.abs(turn[1]));
  const added = options.combine === 'add';
  const ranges = source.ranges.map((range) => {
    // A damped octave lies between 0 and its value.
    const [low, high] = sloped ? hull([0, ...shaped(range)]) : shaped(range);
    const multiply = (total: Range, { weight }: Octave) =>
      hull(total.flatMap((bound) => [low, high].map((n) => bound * (1 - weight + weight * n))));
    return added ? ([low, high] as const) : octaves.reduce(multiply, [1, 1]);
  });
  const otherFactors = added ? 1 : Math.max(1, magnitude(source.ranges)) ** options.octaves;
  // Turned octaves mix x and y, so those two repeat together.
  const turned = rotation !== 'none' && options.octaves > 1;
  return {
    ranges,
    axes: source.axes.map((each, i) => (turned && i < 2 ? commonAxis(source.axes.slice(0, 2)) : each)),
    cells: source.cells * last.zoom * Math.hypot(...last.turn),
    span: source.span * last.scale,
    steepness: sloped
      ? Infinity
      : source.steepness * gain * otherFactors * octaves.reduce((total, o) => total + o.weight * zoom(o), 0),
    cost: options.octaves * (source.cost * (sloped ? gradientTaps(source) : 1) + 0.05),
    reseeds: source.reseeds + 1,
    stepped: source.stepped || (sloped && !source.smooth),
    smooth: source.smooth && !sloped,
    analytic: !sloped && source.analytic && ranges.length === 1,
  };
}
