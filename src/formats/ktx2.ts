import * as ktx from 'ktx-parse';
import { fail } from '../error.js';
import { checkKeys } from '../graph/suggest.js';
import type { FloatImage } from '../image/image.js';
import { floatsOf, layoutOf, type SourceImage } from '../image/layout.js';
import { createMips, type MipOptions } from '../image/mips.js';
import { checkBits } from './bits.js';
import { bytesOf, type Bytes } from './bytes.js';
import { toHalf } from './half.js';
import { describeTexel, type TexelFormat } from './ktx2-texel.js';
import { createQuantizer, QUANTIZE_KEYS, type QuantizeOptions } from './quantize.js';

export interface Ktx2Options extends QuantizeOptions, MipOptions {
  /** 8 for integers, 16 for half floats, 32 for floats. Default 8. */
  readonly bits?: 8 | 16 | 32;
  /** Adds the mip chain. Default false. */
  readonly mips?: boolean;
  /** Stores the top row first, for loaders that expect that. Default false: the lowest first, as WebGL wants. */
  readonly topDown?: boolean;
}

/** An uncompressed KTX2 texture. Several slices make a 3D texture, or with `layers` an array. A cube bake makes a cube map. */
export function encodeKtx2(image: SourceImage, options: Ktx2Options = {}): Bytes {
  checkKeys(options, ['bits', ...QUANTIZE_KEYS, 'mips', 'wrap', 'layers', 'topDown']);
  const { bits = 8, mips = false, layers = false, topDown = false } = options;
  checkBits(bits, [8, 16, 32], 'KTX2');
  const layout = layoutOf(image);
  const cube = layout.projection === 'cube';
  if (cube && (layout.depth % 6 || layout.width !== layout.height)) {
    fail('image', 'a cube map needs six square faces; bake the whole cube, and not a region of it');
  }
  const color = layout.content === 'color';
  // GPUs lack RGB formats, and WebGL has sRGB only with all colour channels.
  const format = { bits, color, channels: color || layout.channels === 3 ? 4 : layout.channels };
  const chain = mips
    ? createMips(image, { wrap: options.wrap, layers: layers || cube })
    : [{ ...layout, data: floatsOf(image) }];
  const volume = layout.depth > 1 && !layers && !cube;
  const faceCount = cube ? 6 : 1;

  const container: ktx.KTX2Container = {
    ...ktx.createDefaultContainer(),
    ...describeTexel(format),
    pixelWidth: layout.width,
    pixelHeight: layout.height,
    pixelDepth: volume ? layout.depth : 0,
    layerCount: (cube ? layout.depth > faceCount : layers) ? layout.depth / faceCount : 0,
    faceCount,
    levelCount: chain.length,
    // A cube's faces have their top row first already, which is the one order that KTX2 allows for them.
    levels: chain
      .map((level) => writeLevel(level, format, { ...options, topDown: topDown && !cube }))
      .map((levelData) => ({ levelData, uncompressedByteLength: levelData.length })),
    keyValue: {
      KTXorientation: (topDown || cube ? 'rdi' : 'ruo').slice(0, volume ? 3 : 2),
      KTXwriter: 'noisetile',
    },
  };
  return ktx.write(container, { keepWriter: true });
}

function writeLevel(level: FloatImage, { bits, channels, color }: TexelFormat, options: Ktx2Options): Bytes {
  const { width, height, depth, data } = level;
  const samples = new (bits === 8 ? Uint8Array : bits === 16 ? Uint16Array : Float32Array)(
    width * height * depth * channels,
  );
  const quantize = bits === 8 ? createQuantizer(level, bits, options) : undefined;
  for (let line = 0; line < height * depth; line++) {
    const y = line % height;
    const row = data.subarray(line * width * level.channels);
    const start = (options.topDown ? line + height - 1 - 2 * y : line) * width * channels;
    const target = samples.subarray(start, start + width * channels);
    if (target instanceof Uint8Array) quantize?.(row, y, target, channels);
    for (let x = 0, at = 0; x < width; x++, at += channels) {
      for (let channel = 0; !quantize && channel < level.channels; channel++) {
        const value = row[x * level.channels + channel];
        target[at + channel] = bits === 16 ? toHalf(value) : value;
      }
      if (color && level.channels === 1) target.fill(target[at], at, at + 3);
      if (level.channels < channels) target[at + 3] = bits === 8 ? 255 : bits === 16 ? toHalf(1) : 1;
    }
  }
  return bytesOf(samples);
}
