import { fail, show } from '../../error.js';
import { hull, type Facts } from '../../graph/facts.js';
import type { Place } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import { decodedRange } from '../../image/codings.js';
import { isPixels, type ImageOptions } from './options.js';
import { remember } from './remember.js';
import { luminanceOf, sobelAt } from './sobel.js';
import { texelsOf, type Texels } from './texels.js';

/** The largest texture of most GPUs, which bounds the slope of one whose size is not known. */
const LARGEST_TEXTURE = 16384;

/** Perlin noise's root mean square gradient, per cell, over its standard deviation. */
const PERLIN_SLOPE = 4.08;

/** An image is read with repeat, so its period is the tile, even if its edges do not match. */
export function imageFacts(options: Values<ImageOptions>, { at }: Place): Partial<Facts> {
  const own = isPixels(options.src) ? measured(texelsOf(options.src, options), options, at) : stated(options);
  return {
    ...own,
    dimensions: 2,
    axes: [{ period: 1 }, { period: 1 }],
    cost: 1,
    smooth: true,
    analytic: true,
  };
}

/** The facts of a texture, or of a file that is not loaded yet. Its pixels are unknown, so they come from the options. */
function stated({ src, content = 'data', channels, range, grain = 8 }: Values<ImageOptions>): Partial<Facts> {
  const length = channels ?? (typeof src !== 'string' ? 4 : content === 'data' ? 1 : 3);
  const ranges = Array.from({ length }, (_, channel) => range ?? decodedRange(content, channel));
  const [low, high] = ranges[0];
  return { content, ranges, grain, cells: 256, steepness: (high - low) * LARGEST_TEXTURE };
}

function measured(texels: Texels, options: Values<ImageOptions>, at: Place['at']): Partial<Facts> {
  const { extremes, steepness } = remember(texels, 'scan', () => scan(texels, at('src.data')));
  const ranges = texels.ranges.map((own, channel) => {
    const [low, high] = options.range ?? own;
    // A GPU's bake may pass its range by a rounding error.
    const slack = 1e-6 * (high - low);
    if (extremes[channel].every((value) => value >= low - slack && value <= high + slack))
      return hull([low, high]);
    if (options.range) {
      fail(
        at('range'),
        `${show(options.range)} does not hold the values, ${show(extremes[channel])}; widen it`,
      );
    }
    return hull([low, high, ...extremes[channel]]);
  });
  const grain =
    options.grain ??
    remember(texels, `grain ${options.spread}`, () => featureFrequency(texels, options.spread));
  return { content: texels.content, ranges, grain, steepness, cells: Math.max(texels.width, texels.height) };
}

/** Each channel's lowest and highest value, and the steepest step between neighbours, per UV unit. */
function scan({ width, height, channels, data }: Texels, path: string) {
  const extremes = Array.from({ length: channels }, () => [Infinity, -Infinity]);
  const row = width * channels;
  let steepness = 0;
  for (let start = 0; start < data.length; start += row) {
    const above = (start + row) % data.length;
    for (let i = 0; i < row; i++) {
      const value = data[start + i];
      if (!Number.isFinite(value)) fail(path, `value ${start + i} is ${value}; use finite numbers`);
      const ends = extremes[i % channels];
      if (value < ends[0]) ends[0] = value;
      if (value > ends[1]) ends[1] = value;
      const alongX = Math.abs(data[start + ((i + channels) % row)] - value) * width;
      steepness = Math.max(steepness, alongX, Math.abs(data[above + i] - value) * height);
    }
  }
  return { extremes, steepness };
}

/** The frequency of the Perlin noise that is as steep for its contrast, judged from up to 97 × 97 texels. */
function featureFrequency(texels: Texels, spread: number): number {
  const luminance = luminanceOf(texels);
  const [xs, ys] = [texels.width, texels.height].map((size) =>
    Array.from({ length: Math.min(size, 97) }, (_, i) => Math.floor(i * Math.max(1, size / 97))),
  );
  const mean = (of: (x: number, y: number) => number) =>
    ys.flatMap((y) => xs.map((x) => of(x, y))).reduce((a, b) => a + b) / (xs.length * ys.length);
  const level = mean(luminance);
  const variance = mean((x, y) => (luminance(x, y) - level) ** 2);
  const slopeSquared = mean((x, y) => Math.hypot(...sobelAt(texels, luminance, x, y, spread)) ** 2);
  return Math.max(1, Math.sqrt(slopeSquared / (variance || 1)) / PERLIN_SLOPE);
}
