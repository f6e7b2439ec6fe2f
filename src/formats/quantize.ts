import { fail } from '../error.js';
import type { Range } from '../image/image.js';
import { integerRanges } from '../image/integer-ranges.js';
import type { Layout } from '../image/layout.js';
import { linearToSrgb } from '../image/srgb.js';

/** How floats become integers. */
export interface QuantizeOptions {
  /**
   * The values that 0 and the largest integer stand for in data. Colour and normals have fixed scales.
   * Default: the image's `ranges`.
   */
  readonly range?: Range;
  /** Rounds up or down at random, in proportion, which hides banding. Default false. */
  readonly dither?: boolean;
  /** Where this image lies in a larger one, so that the dither of regions joins up. Default 0, 0. */
  readonly origin?: { readonly x: number; readonly y: number };
}

export const QUANTIZE_KEYS = ['range', 'dither', 'origin'];

/** Writes row `y`, given as floats, to `target` as integers with `stride` of them to a texel. */
export type Quantizer = (
  row: Float32Array,
  y: number,
  target: Uint8Array | Uint16Array,
  stride: number,
) => void;

/** Maps each channel's range onto the integers of `bits` bits, and encodes colour as sRGB. */
export function createQuantizer(layout: Layout, bits: number, options: QuantizeOptions = {}): Quantizer {
  const { width, channels, content } = layout;
  const { dither = false, origin = { x: 0, y: 0 } } = options;
  const ranges = integerRanges(layout, options.range);
  const max = 2 ** bits - 1;
  const thresholds = new Float64Array(width).fill(0.5);
  return (row, y, target, stride) => {
    if (dither) for (let x = 0; x < width; x++) thresholds[x] = threshold(x + origin.x, y + origin.y);
    for (let channel = 0; channel < channels; channel++) {
      const [low, high] = ranges[channel];
      const srgb = content === 'color' && channel < 3;
      for (let x = 0; x < width; x++) {
        let unit = (row[x * channels + channel] - low) / (high - low);
        if (unit > 1) unit = 1;
        else if (unit < 0) unit = 0;
        else if (Number.isNaN(unit))
          fail('image.data', `texel ${x}, ${y} is NaN, which only 32-bit floats hold`);
        target[x * stride + channel] = (srgb ? linearToSrgb(unit) : unit) * max + thresholds[x];
      }
    }
  };
}

/** White noise in 0..1. Unlike an ordered pattern it has no period that could clash with the tile's. */
function threshold(x: number, y: number): number {
  let hash = Math.imul(x, 0x9e3779b1) ^ Math.imul(y + 1, 0x85ebca77);
  hash = Math.imul(hash ^ (hash >>> 16), 0xc2b2ae3d);
  hash = Math.imul(hash ^ (hash >>> 15), 0x27d4eb2f);
  return ((hash >>> 24) + 0.5) / 256;
}
