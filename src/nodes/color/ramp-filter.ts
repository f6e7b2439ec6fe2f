import riseChunk from '../../../glsl/math/rise.glsl';
import type { Expression } from '../../filter/derived.js';
import {
  absolute,
  add,
  callChunk,
  divide,
  max,
  min,
  multiply,
  named,
  signOf,
  square,
  squareRoot,
  subtract,
} from '../../filter/expressions.js';
import { withPatches } from '../../filter/rules/patches.js';
import type { Term } from '../../glsl/terms.js';
import type { Filtered, FilterScope, GraphNode } from '../../graph/kind.js';
import type { Options, Terms } from '../../graph/option-types.js';
import { rise } from '../math/rise.js';
import type { Stop } from './stops.js';

/** What a ramp makes of its options. */
export interface Gradient {
  /** The values at positions 0 and 1. */
  readonly from: readonly Term[];
  readonly stops: readonly Stop<Term>[];
}

/**
 * The rule of a ramp. A ramp is its first colour plus, for each next stop, a change of colour times a rise from 0 to 1.
 * Each rise is averaged over a box that has the source's variance.
 */
export function filterRamp<O extends Options>(
  options: Terms<O> & { readonly source: GraphNode },
  f: FilterScope<O>,
  gradientOf: (options: Terms<O>) => Gradient,
): Filtered {
  const source = f.filtered(options.source);
  const [start, end] = [0, 1].map((i) => f.option((terms) => gradientOf(terms).from[i]));
  const span = subtract(end, start);
  const scale = divide(signOf(span), max(absolute(span), 1e-9));
  const along = named('along', multiply(subtract(source.mean, start), scale));
  // A box of width w has the variance w² / 12.
  const boxSquared = named('blur', multiply(source.variance, multiply(square(scale), 12)));
  const box = named('box', squareRoot(boxSquared));

  // Stops before the last one at position 0 are never seen.
  const placed = gradientOf(options).stops;
  const first = Math.max(
    placed.findLastIndex(({ position }) => position === 0),
    0,
  );
  const stops = placed.slice(first).map((_, i) => ({
    position: f.option((terms) => gradientOf(terms).stops[first + i].position),
    color: f.option((terms) => gradientOf(terms).stops[first + i].color),
  }));

  let [mean, variance]: Expression[] = [stops[0].color, 0];
  stops.slice(1).forEach((stop, i) => {
    const width = subtract(stop.position, stops[i].position);
    const middle = multiply(add(stop.position, stops[i].position), 0.5);
    const share = named('share', blurredRise(named('offset', subtract(along, middle)), width, box));
    const change = subtract(stop.color, stops[i].color);
    // That of a step, share (1 − share), where the box is wide; that of a slope where it is narrow.
    const blurred = divide(boxSquared, add(multiply(square(width), 3), boxSquared));
    mean = named('ramp', add(mean, multiply(change, share)));
    variance = add(
      variance,
      multiply(square(change), multiply(multiply(share, subtract(1, share)), blurred)),
    );
  });
  return withPatches(f, { mean, variance });
}

/** A rise over `width` about 0, averaged over `box`: a rise over the wider of the two, with its corners rounded by the other. */
function blurredRise(x: Expression, width: Expression, box: Expression): Expression {
  const half = named('reach', multiply(max(width, box), 0.5));
  const straight = callChunk(riseChunk, rise, x, multiply(half, -1), half);
  const overlap = max(subtract(multiply(min(width, box), 0.5), absolute(subtract(absolute(x), half))), 0);
  return subtract(straight, multiply(divide(square(overlap), multiply(multiply(width, 2), box)), signOf(x)));
}
