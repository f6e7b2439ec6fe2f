import { bakeCpu, checkParity, type FloatImage } from 'noisetile';
import { encodePng } from 'noisetile/formats';
import { withImages } from '../model/images.js';
import type { Job } from './protocol.js';

export interface Histogram {
  /** For each channel, the counts over its declared range. */
  readonly bins: readonly (readonly number[])[];
  readonly lowest: number;
  readonly mean: number;
  readonly highest: number;
}

const BINS = 64;

/** A small picture, as its PNG would look. It is baked on the CPU, which has no shader to compile. */
export async function thumbnail({ field, options }: Job): Promise<ImageBitmap> {
  const image = await bakeCpu(withImages(field), { ...options, wasm: true });
  // A fourth channel of data is no transparency.
  const shown = image.channels === 4 && image.content !== 'color' ? withoutAlpha(image) : image;
  return createImageBitmap(new Blob([encodePng(shown)]));
}

export async function histogram({ field, options }: Job): Promise<Histogram> {
  const { data, channels, ranges = [] } = await bakeCpu(withImages(field), { ...options, wasm: true });
  const bins = ranges.map(() => Array<number>(BINS).fill(0));
  let [lowest, sum, highest] = [Infinity, 0, -Infinity];
  data.forEach((value, i) => {
    const [low, high] = ranges[i % channels];
    const bin = Math.floor(((value - low) / (high - low || 1)) * BINS);
    bins[i % channels][Math.min(BINS - 1, Math.max(0, bin))]++;
    [lowest, sum, highest] = [Math.min(lowest, value), sum + value, Math.max(highest, value)];
  });
  return { bins, lowest, mean: sum / data.length, highest };
}

/** Judges a GPU bake against the CPU. In the heat map, black is no difference and white the tolerance or more. */
export async function parity({ field, options, image }: Job & { image: FloatImage }) {
  const { expected, ok, maxError, tolerance, beyond } = await checkParity(withImages(field), image, options);
  const { width, height, channels, data } = image;
  const heat = new ImageData(width, height);
  for (let texel = 0; texel < width * height; texel++) {
    const errors = data
      .subarray(texel * channels, (texel + 1) * channels)
      .map((value, channel) => Math.abs(value - expected.data[texel * channels + channel]));
    // Three decades: through blue and magenta.
    const level = 3 + Math.log10(Math.max(...errors) / tolerance);
    const row = height - 1 - Math.floor(texel / width);
    heat.data.set(
      [255 * (level - 1), 255 * (level - 2), 255 * level, 255],
      4 * (row * width + (texel % width)),
    );
  }
  return { ok, maxError, tolerance, beyond, heat };
}

function withoutAlpha(image: FloatImage): FloatImage {
  return {
    ...image,
    channels: 3,
    ranges: image.ranges?.slice(0, 3),
    data: image.data.filter((_, i) => i % 4 < 3),
  };
}
