import type { Values } from '../../graph/option-types.js';
import { CODINGS, decodedRange } from '../../image/codings.js';
import type { Content, FloatImage, Range } from '../../image/image.js';
import { layoutOf, type SourceImage } from '../../image/layout.js';
import { LUMINANCE } from '../../image/srgb.js';
import type { ImageOptions } from './options.js';
import { remember } from './remember.js';

/** An image as both back ends read it: floats, lowest row first, colour in linear light. */
export type Texels = FloatImage & Required<Pick<FloatImage, 'ranges' | 'content'>>;

/** The texels of some pixels, with the content and the channels that the options ask for. */
export function texelsOf(
  pixels: SourceImage,
  { content, channels }: Pick<Values<ImageOptions>, 'content' | 'channels'>,
): Texels {
  const key = JSON.stringify([layoutOf(pixels), pixels.content, content, channels]);
  return remember(pixels.data, key, () => withChannels(decoded(pixels, content), channels));
}

/** What each of an image's channels counts towards its luminance. */
export function luminanceWeights(channels: number): readonly number[] {
  return channels < 3 ? [1] : LUMINANCE;
}

function decoded(pixels: SourceImage, wanted?: Content): Texels {
  const { width, height, channels, ranges } = layoutOf(pixels);
  const source = pixels.data;
  // An ImageData holds sRGB, top row first.
  const fromCanvas = source instanceof Uint8ClampedArray;
  const full = largestInteger(source);
  const content = wanted ?? pixels.content ?? (fromCanvas ? 'color' : 'data');
  // Integers are encoded as in a file. Floats are values already, and are converted only if they state another content.
  const held = full ? 'data' : (pixels.content ?? content);
  const convert = (value: number, channel: number) =>
    held === content || channel === 3 ? value : CODINGS[content].decode(CODINGS[held].encode(value));

  const rangeOf = (channel: number): Range => {
    const [low, high] = (!full && ranges?.[channel]) || decodedRange(held, channel);
    return [Math.fround(convert(low, channel)), Math.fround(convert(high, channel))];
  };
  const layout = { width, height, depth: 1, channels, content };
  const declared = Array.from({ length: channels }, (_, channel) => rangeOf(channel));
  if (held === content && source instanceof Float32Array)
    return { ...layout, ranges: declared, data: source };

  const levels = Float32Array.from({ length: full + 1 }, (_, level) => convert(level / full, 0));
  const data = new Float32Array(source.length);
  const row = width * channels;
  for (let y = 0; y < height; y++) {
    const start = (fromCanvas ? height - 1 - y : y) * row;
    for (let i = 0; i < row; i++) {
      const value = source[start + i];
      const channel = i % channels;
      data[y * row + i] = !full ? convert(value, channel) : channel < 3 ? levels[value] : value / full;
    }
  }
  return { ...layout, ranges: declared, data };
}

/** The integer that stands for 1 in an array of this type, or 0 if it holds floats. */
function largestInteger(data: SourceImage['data']): number {
  if (data instanceof Uint16Array) return 65535;
  return data instanceof Uint8Array || data instanceof Uint8ClampedArray ? 255 : 0;
}

/** Changes the number of channels. One channel is the luminance. Grey fills red, green and blue, a missing blue is 0, and a missing alpha 1. */
function withChannels(image: Texels, channels = image.channels): Texels {
  const from = image.channels;
  if (channels === from) return image;
  const weights = luminanceWeights(from);
  const channelOf = (values: ArrayLike<number>, at: number, channel: number) => {
    if (channels === 1) return weights.reduce((total, weight, i) => total + weight * values[at + i], 0);
    if (channel < from) return values[at + channel];
    return channel === 3 ? 1 : from === 1 ? values[at] : 0;
  };
  const data = new Float32Array(image.width * image.height * channels);
  for (let i = 0; i < data.length; i++)
    data[i] = channelOf(image.data, Math.floor(i / channels) * from, i % channels);

  const [lows, highs] = [0, 1].map((side) => image.ranges.map((range) => range[side]));
  const ranges = Array.from({ length: channels }, (_, channel): Range => {
    const [low, high] = [lows, highs].map((ends) => Math.fround(channelOf(ends, 0, channel)));
    // A channel that was filled in is constant, and files need a range with a width.
    return low < high ? [low, high] : [Math.min(low, 0), Math.max(high, 1)];
  });
  return { ...image, channels, ranges, data };
}
