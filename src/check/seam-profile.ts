import type { Layout } from '../image/layout.js';

/**
 * What one channel does along one axis. Entry k is an average over the cut between texels k − 1 and k, so entry 0
 * is the border.
 */
export interface SeamProfile {
  /** The change in value across the cut. */
  readonly change: Float64Array;
  /** The part of that change which the slopes on both sides do not explain. */
  readonly jump: Float64Array;
  /** The change in slope across the cut. */
  readonly bend: Float64Array;
  /** How much fine detail runs beside the cut, along the other axes: one list for each quarter of the cut. */
  readonly detail: readonly Float64Array[];
  /** The texels in a cut. */
  readonly texels: number;
  /** How fine the detail is: its peaks and valleys per texel. */
  readonly fineness: number;
  /** What counts as nothing: rounding, or a ten-thousandth of the channel's spread. NaN if a value is not finite. */
  readonly noise: number;
}

/** Profiles a channel along an axis (0 to 2), wrapping at the border. */
export function seamProfile(
  data: ArrayLike<number>,
  layout: Layout,
  axis: number,
  channel: number,
): SeamProfile {
  const { width, height, depth, channels } = layout;
  const sizes = [width, height, depth];
  const strides = [channels, channels * width, channels * width * height];
  const length = sizes[axis];
  const [u, v] = [0, 1, 2].filter((other) => other !== axis);
  const texels = sizes[u] * sizes[v];
  const offsets = Array.from({ length: length + 3 }, (_, k) => ((k + length - 2) % length) * strides[axis]);
  const [change, jump, bend, ...detail] = Array.from({ length: 7 }, () => new Float64Array(length));
  let [low, high, extrema] = [Infinity, -Infinity, 0];

  const addDetail = (quarter: Float64Array, k: number, at: number, stride: number) => {
    const [rise, nextRise] = [data[at] - data[at - stride], data[at + stride] - data[at]];
    quarter[k] += Math.abs(nextRise - rise);
    if (rise * nextRise < 0) extrema++;
  };
  for (let j = 0; j < sizes[v]; j++) {
    for (let i = 0; i < sizes[u]; i++) {
      const start = channel + i * strides[u] + j * strides[v];
      const quarter = detail[Math.floor((4 * (i + 0.5)) / sizes[u])];
      for (let k = 0; k < length; k++) {
        const at = start + offsets[k + 2];
        const value = data[at];
        const previous = data[start + offsets[k + 1]];
        const slopeBefore = previous - data[start + offsets[k]];
        const slopeAfter = data[start + offsets[k + 3]] - value;
        change[k] += Math.abs(value - previous);
        jump[k] += Math.abs(value - previous - (slopeBefore + slopeAfter) / 2);
        bend[k] += Math.abs(slopeAfter - slopeBefore);
        // Detail leaves out the other axes' own borders, which may be seams.
        if (i > 0 && i < sizes[u] - 1) addDetail(quarter, k, at, strides[u]);
        if (j > 0 && j < sizes[v] - 1) addDetail(quarter, k, at, strides[v]);
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
  }

  for (const sums of [change, jump, bend, ...detail]) sums.forEach((sum, k) => (sums[k] = sum / texels));
  const spread = Number.isFinite(high - low) ? high - low : NaN;
  const noise = 1e-4 * spread + 1e-6 * Math.max(-low, high) + Number.MIN_VALUE;
  return { change, jump, bend, detail, texels, fineness: extrema / (texels * length), noise };
}
