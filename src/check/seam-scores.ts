/**
 * Scores a profile's border against its inside; above 1 is a seam. The border is compared with the most extreme cut
 * inside, because a lattice line or a joint on the border has others like it there, and a seam does not. The margin
 * beyond that cut grows with how much the cuts differ from each other. The numbers are calibrated with
 * test/check/seam-rates.ts.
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

/** How far the detail in a band at the border sinks below every band in the middle half, as a share of what is allowed. */
export function dipScore(profile: SeamProfile): number {
  const widths = [32, 16, 8].map((parts) => Math.floor(profile.change.length / parts));
  return Math.max(0, ...widths.filter((width) => width > 1).map((width) => bandScore(profile, width)));
}

function bandScore({ detail, texels, fineness, noise }: SeamProfile, width: number): number {
  const { length } = detail[0];
  const [first, last] = [Math.floor(length / 4 - width / 2), Math.ceil(0.75 * length - width / 2)];
  const borderQuarters = detail.map((cuts) => bandMeans(cuts, -width, 0, width));
  const insideQuarters = detail.map((cuts) => bandMeans(cuts, first, last, width));
  const inside = total(insideQuarters);
  const typical = median(inside);

  // A band can be calm by chance if it holds few features, or if the detail comes in patches. A fade is even.
  const features = 1 + fineness * Math.min(texels, length) * Math.max(1, fineness * width);
  const patchiness = Math.max(unevenness(insideQuarters), unevenness(borderQuarters));
  const chance = Math.max((1.5 * typical) / Math.sqrt(features), 2 * patchiness);
  const allowed = 0.03 * typical + chance + 1.2 * (typical - lowest(inside)) + noise;
  return (typical - lowest(total(borderQuarters))) / allowed;
}

/** The root mean square by which a quarter of a band, taken four times, differs from the whole band. */
function unevenness(quarters: Float64Array[]): number {
  const whole = total(quarters);
  const squares = quarters.map((bands) => bands.map((band, k) => (4 * band - whole[k]) ** 2));
  return Math.sqrt(total(squares).reduce((a, b) => a + b) / (4 * whole.length));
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

function total(lists: Float64Array[]): Float64Array {
  return lists.reduce((sums, list) => sums.map((sum, k) => sum + list[k]));
}

function lowest(values: Float64Array): number {
  return values.reduce((a, b) => Math.min(a, b));
}
