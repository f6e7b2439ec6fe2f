import {
  CubeTexture,
  Data3DTexture,
  DataTexture,
  EquirectangularReflectionMapping,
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

/** One mip level, with its texels as three.js uploads them. */
type Level = Layout & { readonly data: ReturnType<typeof packTexels> };

/** A cube bake as a filtered three.js texture. */
export function toTexture(image: SourceImage & { projection: 'cube' }, options?: TextureOptions): CubeTexture;
/**
 * A bake as a filtered three.js texture, with v pointing up, which repeats wherever the bake does.
 * It is a `Data3DTexture` if the bake has several slices.
 */
export function toTexture(image: SourceImage, options?: TextureOptions): DataTexture | Data3DTexture;
export function toTexture(
  image: SourceImage,
  options: TextureOptions = {},
): DataTexture | Data3DTexture | CubeTexture {
  const layout = layoutOf(image);
  checkTextureOptions(options);
  const { bits = defaultBits(layout), mipmaps = true } = options;
  const { content, projection } = layout;
  const isVolume = layout.depth > 1 && projection !== 'cube';
  // Materials read a scalar from red, green or blue, depending on the map, so a flat one is stored as grey.
  const narrow = content === 'data' && (layout.channels === 2 || (layout.channels === 1 && isVolume));
  const channels = narrow ? layout.channels : 4;

  // three.js takes no mip levels for a volume.
  const chain = mipmaps && !isVolume ? createMips(image) : [{ ...layout, data: floatsOf(image) }];
  const levels = chain.map((level) => ({ ...level, data: packTexels(level, bits, channels) }));
  const texture =
    projection === 'cube'
      ? cubeTexture(levels)
      : isVolume
        ? volumeTexture(levels[0], mipmaps)
        : flatTexture(levels);
  texture.format = channels === 4 ? RGBAFormat : channels === 2 ? RGFormat : RedFormat;
  texture.type = { 8: UnsignedByteType, 16: HalfFloatType, 32: FloatType }[bits];
  texture.colorSpace =
    content !== 'color' ? NoColorSpace : bits === 8 ? SRGBColorSpace : LinearSRGBColorSpace;
  texture.magFilter = LinearFilter;
  texture.minFilter = mipmaps ? LinearMipmapLinearFilter : LinearFilter;
  texture.needsUpdate = true;
  return texture;
}

function flatTexture(levels: Level[]): DataTexture {
  const [{ data, width, height, projection, edges }] = levels;
  const texture = new DataTexture(data, width, height);
  if (levels.length > 1) texture.mipmaps = levels;
  // A sphere's map repeats only around the equator, and one with shared edges not at all.
  if (!edges) texture.wrapS = RepeatWrapping;
  if (!edges && !projection) texture.wrapT = RepeatWrapping;
  if (projection === 'equirect') texture.mapping = EquirectangularReflectionMapping;
  if (edges === 'shared') {
    // The UVs 0 and 1 must fall on the centres of the outer texels.
    texture.repeat.set(1 - 1 / width, 1 - 1 / height);
    texture.offset.set(0.5 / width, 0.5 / height);
  }
  return texture;
}

function volumeTexture(level: Level, mipmaps: boolean): Data3DTexture {
  const texture = new Data3DTexture(level.data, level.width, level.height, level.depth);
  if (!level.edges) texture.wrapS = texture.wrapT = texture.wrapR = RepeatWrapping;
  // WebGLRenderer goes by the flag, and has the GPU make the levels. WebGPURenderer would try that too, and fail
  // on every slice. It goes by the list if there is one, and so keeps to the first level.
  texture.generateMipmaps = mipmaps;
  if (mipmaps) texture.mipmaps = [level];
  return texture;
}

/** Unlike that of a flat texture, a cube's list of mipmaps leaves out the first level. */
function cubeTexture(levels: Level[]): CubeTexture {
  const [texture, ...smaller] = levels.map(({ data, width, height }) => {
    const length = data.length / 6;
    const faces = Array.from({ length: 6 }, (_, face) => data.subarray(face * length, (face + 1) * length));
    return new CubeTexture(faces.map((face) => new DataTexture(face, width, height)));
  });
  return Object.assign(texture, { mipmaps: smaller, generateMipmaps: false, unpackAlignment: 1 });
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
