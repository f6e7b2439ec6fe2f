import { fail } from '../../error.js';
import { hull, type Facts } from '../../graph/facts.js';
import type { Place } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import { spread } from '../../graph/options.js';
import { commonAxis } from '../../graph/period.js';
import type { Range } from '../../image/image.js';
import { checkScalar } from '../math/operand.js';
import { latticeFacts } from '../noise/lattice.js';
import { checkInputDimensions, onPlane } from '../noise/plane.js';
import { conventionOf } from '../normals.js';
import { heightOf, isOwnHeight, showsTopCopy } from './inputs.js';
import type { ScatterOptions } from './options.js';
import { searchWindow } from './placement.js';

type Options = Values<ScatterOptions>;

/** The cost of placing one copy, in evaluations of 2D Perlin noise. */
const PLACING_COST = 0.4;

/** The copies repeat with their grid and their density, whether or not the source does. */
export function scatterFacts(options: Options, place: Place): Partial<Facts> {
  checkInputs(options, place);
  const { source, height, density } = options;
  const grid = latticeFacts(onPlane(options), place);
  const zoom = grid.cells / Math.min(...spread(options.size, 2, place.at('size')));
  return {
    ...grid,
    axes: grid.axes.map((axis, i) => commonAxis([axis, ...density.facts.axes.slice(i, i + 1)])),
    cells: Math.max(grid.cells, zoom * Math.max(source.facts.cells, height?.facts.cells ?? 0)),
    span: Math.max(grid.span, density.facts.span),
    ranges: rangesOf(options),
    content: options.output === 'value' ? source.facts.content : 'data',
    cost: ownCost(options),
    // A source that is not 0 at the border of its tile ends there in a step.
    stepped: true,
  };
}

/** The cost of looking at all copies near a point. A shader skips the inputs of those that miss the point. */
export function searchCost(options: Options): number {
  const each = PLACING_COST + options.density.facts.cost + (heightOf(options)?.node.facts.cost ?? 0);
  return searchWindow(options).candidates * each;
}

/** The cost apart from the search for the top copy, which several nodes can share. */
function ownCost(options: Options): number {
  const sourceCost = options.source.facts.cost;
  if (showsTopCopy(options))
    return 0.1 + (options.output === 'value' && !isOwnHeight(options) ? sourceCost : 0);
  const isCounted = heightOf(options)?.node === options.source;
  return searchCost(options) + (isCounted ? 0 : searchWindow(options).candidates * sourceCost);
}

function rangesOf(options: Options): Range[] {
  const { source, output, overlap } = options;
  if (output !== 'value') return Array.from({ length: output === 'local' ? 2 : 1 }, () => [0, 1]);
  const copies = overlap === 'sum' ? searchWindow(options).candidates : 1;
  const neverBelowZero = overlap === 'max' || (overlap === 'height' && isOwnHeight(options));
  return source.facts.ranges.map(([low, high]) =>
    hull([0, neverBelowZero ? 0 : low * copies, Math.max(high, 0) * copies]),
  );
}

function checkInputs({ source, height, density }: Options, { at }: Place): void {
  if (conventionOf(source))
    fail(at('source'), 'normals cannot be scattered; scatter the height, and take the normal of the result');
  checkInputDimensions(source, 3, at('source'));
  if (height) {
    checkScalar(height, at('height'));
    checkInputDimensions(height, 3, at('height'));
  }
  checkScalar(density, at('density'));
  checkInputDimensions(density, 2, at('density'));
}
