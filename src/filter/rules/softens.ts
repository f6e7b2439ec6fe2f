import type { Filtered, FilterScope } from '../../graph/kind.js';
import { changeOption } from '../change-option.js';
import { standIn } from '../copy.js';
import type { Expression } from '../derived.js';
import { add, max, min, multiply, named, square, squareRoot, subtract } from '../expressions.js';
import { fadeTo, featureSize, keptShare } from './fades.js';
import { liveMean } from './live-mean.js';
import { EASE_VARIANCE, maskVariance } from './thresholds.js';

/** How a mask in 0..1 with eased outlines is blurred. */
export interface Outline {
  /** The unit of the lengths below, as a number of them in one UV unit. */
  readonly perUv: number;
  /** The width of a transition. */
  readonly softness: Expression;
  /** The widest pixel for which wider transitions still leave the mask's mean about as it is. */
  readonly widest: number;
  /** The mask with transitions of another width. */
  widened(width: Expression): Expression;
}

/** The rule of a mask: its transitions widen with the pixel as far as they can, and from there on it fades. */
export function blursOutline(
  f: FilterScope,
  { perUv, softness, widest, widened }: Outline,
): Filtered | undefined {
  const { node, measure } = f;
  if (!measure) return undefined;
  const area = named('area', square(f.footprint));
  const widestArea = (widest / perUv) ** 2;
  // A pixel of width w has the variance w² / 12, and variances add up.
  const blur = named('blur', multiply(min(area, widestArea), perUv ** 2 / 12 / EASE_VARIANCE));
  const mask = standIn(node, widened(named('softness', squareRoot(add(square(softness), blur)))));

  const size = Math.hypot(featureSize(node, measure), Math.sqrt(widestArea) / 2);
  const kept = keptShare(max(subtract(area, widestArea), 0), size);
  const mean = standIn(node, fadeTo(liveMean(f, measure), mask, kept));
  return { mean, variance: maskVariance(mean, softness, blur) };
}

/** The same for a pattern with a `softness` of up to one cell. */
export function softens(
  _: { readonly softness: number },
  f: FilterScope,
  widest = 0.5,
): Filtered | undefined {
  return blursOutline(f, {
    perUv: f.node.facts.cells,
    softness: f.option((terms) => terms.softness as number),
    widest,
    widened: (width) => changeOption(f.node, 'softness', min(width, 1)),
  });
}
