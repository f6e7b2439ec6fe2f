import { fail } from '../error.js';
import { CODINGS, decodedRange } from '../image/codings.js';
import type { Content, FloatImage } from '../image/image.js';

/** 16384², the largest texture of most GPUs. */
const MAX_TEXELS = 2 ** 28;

/** The integers of a decoded file, lowest row first. */
export interface IntegerImage {
  readonly width: number;
  readonly height: number;
  readonly samples: Uint8Array | Uint16Array;
  /** The integer that stands for 1. */
  readonly max: number;
}

/** Refuses an oversized image by the size in its header, before any memory is spent on it. */
export function checkImageSize(width: number, height: number, format: string): void {
  if (width * height <= MAX_TEXELS) return;
  fail('', `this ${format} has ${width} × ${height} texels; the limit is 16384², so scale it down`);
}

/** Turns a file's integers into the values that they stand for. Alpha is always linear. */
export function dequantize({ width, height, samples, max }: IntegerImage, content: Content): FloatImage {
  const channels = samples.length / (width * height);
  const levels = Float32Array.from({ length: max + 1 }, (_, level) => CODINGS[content].decode(level / max));
  const data = new Float32Array(samples.length);
  for (let at = 0; at < data.length; at++) data[at] = levels[samples[at]];
  if (channels === 4) for (let at = 3; at < data.length; at += 4) data[at] = samples[at] / max;
  const ranges = Array.from({ length: channels }, (_, channel) => decodedRange(content, channel));
  return { width, height, depth: 1, channels, data, ranges, content };
}
