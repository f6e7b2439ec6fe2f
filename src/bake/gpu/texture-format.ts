import { fail, show } from '../../error.js';
import { integerRanges } from '../../image/integer-ranges.js';
import type { Layout } from '../../image/layout.js';
import type { Device } from './device.js';
import { type Encoding, unchanged } from './surface.js';

export type TextureBits = 8 | 16 | 32;

export interface TextureFormat {
  readonly bits: TextureBits;
  readonly internalFormat: GLenum;
  /** Whether the device can interpolate it. */
  readonly filtered: boolean;
  /** Has no format where the device cannot draw to this one; the values then arrive as bits. */
  readonly encoding: Encoding;
}

/** The format for a texture: by default the most precise that the device can filter. */
export function chooseFormat(device: Device, layout: Layout, asked: unknown): TextureFormat {
  const { gl, drawsFloats, filtersFloats } = device;
  const bits = asked ?? (filtersFloats ? 32 : 16);
  if (bits !== 8 && bits !== 16 && bits !== 32)
    fail('bits', `${show(bits)} is no texture depth; use 8, 16 or 32`);

  const drawn = bits === 8 || drawsFloats;
  const formats = {
    8: [gl.R8, gl.RG8, gl.RGBA8],
    16: [gl.R16F, gl.RG16F, gl.RGBA16F],
    32: [gl.R32F, gl.RG32F, gl.RGBA32F],
  }[bits];
  const srgb = bits === 8 && layout.content === 'color';
  // No RGB float format can be drawn to, and bits always travel four to a texel.
  const internalFormat = srgb ? gl.SRGB8_ALPHA8 : formats[drawn ? Math.min(layout.channels - 1, 2) : 2];
  const encoding = {
    ...(bits === 8 ? fitRanges(layout) : unchanged),
    format: drawn ? internalFormat : undefined,
  };
  return { bits, internalFormat, filtered: bits < 32 || filtersFloats, encoding };
}

/** Maps each channel onto 0..1 as an integer file does. */
function fitRanges(layout: Layout): Encoding {
  const ranges = [...integerRanges(layout), [0, 1], [0, 1], [0, 1]].slice(0, 4);
  return {
    scale: ranges.map(([low, high]) => 1 / (high - low)),
    bias: ranges.map(([low, high]) => -low / (high - low)),
  };
}
