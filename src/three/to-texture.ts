import {
  Data3DTexture,
  DataTexture,
  FloatType,
  HalfFloatType,
  LinearFilter,
  LinearMipmapLinearFilter,
  LinearSRGBColorSpace,
  NoColorSpace,
  RedFormat,
  RepeatWrapping,
  RGBAFormat,
  RGFormat,
  SRGBColorSpace,
  UnsignedByteType,
} from 'three';
import { checkBits } from '../formats/bits.js';
import { boolean } from '../graph/options.js';
import { checkKeys } from '../graph/suggest.js';
import { floatsOf, type Layout, layoutOf, type SourceImage } from '../image/layout.js';
import { createMips } from '../image/mips.js';
import { packTexels } from './pack-texels.js';

export interface TextureOptions {
  /** 8 for bytes, 16 for half floats, 32 for floats. Default 8 for normals and for colour up to 1, else 16. */
  readonly bits?: 8 | 16 | 32;
  /** Default true. */
  readonly mipmaps?: boolean;
}

/** A bake as a repeating, filtered three.js texture: a `Data3DTexture` if it has several slices. */
export function toTexture(image: SourceImage, options: TextureOptions = {}): DataTexture | Data3DTexture {
  const layout = layoutOf(image);
  const { width, height, depth, content } = layout;
  checkTextureOptions(options);
  const { bits = defaultBits(layout), mipmaps = true } = options;
  // Materials read a scalar from red, green or blue, depending on the map, so a flat one is stored as grey.
  const narrow = content === 'data' && (layout.channels === 2 || (layout.channels === 1 && depth > 1));
  const channels = narrow ? layout.channels : 4;

  // three.js takes mip levels only for flat textures. Those of a volume are left to the GPU.
  const chain = mipmaps && depth === 1 ? createMips(image) : [{ ...layout, data: floatsOf(image) }];
  const levels = chain.map((level) => ({ ...level, data: packTexels(level, bits, channels) }));
  const { data } = levels[0];
  const texture =
    depth > 1 ? new Data3DTexture(data, width, height, depth) : new DataTexture(data, width, height);
  if (levels.length > 1) texture.mipmaps = levels;
  if (texture instanceof Data3DTexture) texture.wrapR = RepeatWrapping;
  texture.wrapS = texture.wrapT = RepeatWrapping;
  texture.format = channels === 4 ? RGBAFormat : channels === 2 ? RGFormat : RedFormat;
  texture.type = { 8: UnsignedByteType, 16: HalfFloatType, 32: FloatType }[bits];
  texture.colorSpace =
    content !== 'color' ? NoColorSpace : bits === 8 ? SRGBColorSpace : LinearSRGBColorSpace;
  texture.magFilter = LinearFilter;
  texture.minFilter = mipmaps ? LinearMipmapLinearFilter : LinearFilter;
  texture.generateMipmaps = mipmaps && depth > 1;
  texture.needsUpdate = true;
  return texture;
}

export function checkTextureOptions(options: TextureOptions): void {
  checkKeys(options, ['bits', 'mipmaps']);
  checkBits(options.bits ?? 8, [8, 16, 32], 'a texture');
  boolean(true, '').parse(options.mipmaps ?? true, 'mipmaps');
}

function defaultBits({ content, ranges = [] }: Layout): 8 | 16 {
  const glows = ranges.some(([, high]) => high > 1);
  return content === 'normal' || (content === 'color' && !glows) ? 8 : 16;
}
