/**
 * Scores a profile's border against its inside; above 1 is a seam. The yardstick is the most extreme cut inside,
 * not the average one: a lattice line or a joint on the border has its like inside, and a seam has none. The margin
 * beyond that cut grows with how much the cuts differ from each other. The numbers are
 * calibrated with test/check/seam-rates.ts.
 */
import type { SeamProfile } from './seam-profile.js';

/** How far the border stands above every cut inside, as a share of what is allowed. */
export function peakScore(cuts: Float64Array, { texels, noise }: SeamProfile): number {
  // The two cuts beside the border read across it.
  const inside = cuts.subarray(2, -1);
  const typical = median(inside);
  // An edge that falls within a texel is shared between two cuts.
  let excess = 0;
  for (let k = 0; k < inside.length; k++) {
    excess = Math.max(excess, inside[k] - typical + Math.max(0, (inside[k + 1] ?? 0) - typical));
  }
  // Few cuts, or short ones, differ more by chance.
  const chance = 2 / Math.sqrt(Math.min(cuts.length, texels));
  return cuts[0] / ((1.1 + chance) * typical + 2 * excess + noise);
}

/** How far a band at the border sinks below every band in the middle half, as a share of what is allowed. */
export function dipScore(cuts: Float64Array, { texels, grain, noise }: SeamProfile): number {
  const { length } = cuts;
  let score = 0;
  for (const parts of [32, 16, 8]) {
    const width = Math.floor(length / parts);
    if (width < 2) continue;
    const border = Math.min(...bandMeans(cuts, -width, 0, width));
    const inside = bandMeans(
      cuts,
      Math.floor(length / 4 - width / 2),
      Math.ceil(0.75 * length - width / 2),
      width,
    );
    const typical = median(inside);
    const lowest = inside.reduce((a, b) => Math.min(a, b));
    // A band that holds few features can be calm by chance.
    const features = 1 + grain * Math.min(texels, length) * Math.max(1, grain * width);
    const chance = 1.5 / Math.sqrt(features);
    score = Math.max(
      score,
      (typical - border) / ((0.03 + chance) * typical + 1.2 * (typical - lowest) + noise),
    );
  }
  return score;
}

/** The mean of each band of `width` cuts that starts from `first` to `last`, wrapping. */
function bandMeans(cuts: Float64Array, first: number, last: number, width: number): Float64Array {
  const at = (k: number) => cuts[(k + cuts.length) % cuts.length] / width;
  const means = new Float64Array(last - first + 1);
  for (let k = 0; k < width; k++) means[0] += at(first + k);
  for (let k = 1; k < means.length; k++)
    means[k] = means[k - 1] - at(first + k - 1) + at(first + k - 1 + width);
  return means;
}

function median(values: Float64Array): number {
  return values.slice().sort()[values.length >> 1];
}
