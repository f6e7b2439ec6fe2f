import type { FloatImage } from 'noisetile';

/** Values in 0..1 with no symmetry between rows, columns, slices or channels. */
export function lopsided(width, height, channels = 1, more: Partial<FloatImage> = {}): FloatImage {
  const depth = more.depth ?? 1;
  const data = Float32Array.from({ length: width * height * depth * channels }, (_, at) => {
    const texel = Math.floor(at / channels);
    const [x, y] = [texel % width, Math.floor(texel / width)];
    return 0.5 + 0.5 * Math.sin(0.11 * x + 0.07 * y + 0.001 * x * y + 1.3 * (at % channels));
  });
  return { width, height, depth, channels, data, ...more };
}

/** Rows in the opposite order, in each slice. */
export function flipped(data: ArrayLike<number>, rowLength, height = data.length / rowLength) {
  return Array.from(data, (_, at) => {
    const y = Math.floor(at / rowLength) % height;
    return data[at + (height - 1 - 2 * y) * rowLength];
  });
}

/** The texels of `image` with `channels` each, the missing ones taken from `fill`. */
export function widened({ data, channels: own }: FloatImage, channels, fill = [0, 0, 0, 1]) {
  return Array.from({ length: (data.length / own) * channels }, (_, at) => {
    const channel = at % channels;
    return channel < own ? data[Math.floor(at / channels) * own + channel] : fill[channel];
  });
}

/** Infinite if the lengths differ. */
export function largestGap(actual: ArrayLike<number>, expected: ArrayLike<number>) {
  let gap = actual.length === expected.length ? 0 : Infinity;
  for (let at = 0; at < actual.length; at++) gap = Math.max(gap, Math.abs(actual[at] - expected[at]));
  return gap;
}
