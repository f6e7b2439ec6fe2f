import type { Filtered, FilterScope } from '../../graph/kind.js';
import { copyOf, standIn } from '../copy.js';
import { add, max, min, multiply, named, square, squareRoot, subtract } from '../expressions.js';
import { fadeTo, farMean, featureSize, keptShare } from './fades.js';
import { EASE_VARIANCE, maskVariance } from './thresholds.js';

/**
 * The rule of a mask in 0..1 with a `softness` in cells. Its transitions widen with the pixel until that is `widest`
 * cells across, which must be too little to change the mask's mean by much. From there on it fades.
 */
export function softens(
  _: { readonly softness: number },
  f: FilterScope,
  widest = 0.5,
): Filtered | undefined {
  const { node, measure } = f;
  if (!measure) return undefined;
  const { cells } = node.facts;
  const area = named('area', square(f.footprint));
  const widestArea = (widest / cells) ** 2;

  // A pixel of width w has the variance w² / 12, and variances add up.
  const blur = named('blur', multiply(min(area, widestArea), cells ** 2 / 12 / EASE_VARIANCE));
  const softness = f.option((terms) => terms.softness as number);
  const widened = min(squareRoot(add(square(softness), blur)), max(softness, 1));
  const mask = copyOf(node, { softness: named('softness', widened) });

  const size = Math.hypot(featureSize(node, measure), Math.sqrt(widestArea) / 2);
  const kept = keptShare(max(subtract(area, widestArea), 0), size);
  const mean = standIn(node, fadeTo(farMean(node, measure, f.option), mask, kept), { of: mask, times: kept });
  return { mean, variance: maskVariance(mean, softness, blur) };
}
