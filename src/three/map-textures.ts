import type { DataTexture } from 'three';
import type { FloatImage } from '../image/image.js';
import { makeDrawable } from './make-drawable.js';
import { type TextureOptions, toTexture } from './to-texture.js';

/** Where each map goes. Opacity has no texture of its own. It is the colour's alpha, as in glTF. */
export const TEXTURE_SLOTS = {
  color: 'map',
  normal: 'normalMap',
  roughness: 'roughnessMap',
  metalness: 'metalnessMap',
  occlusion: 'aoMap',
  emissive: 'emissiveMap',
  height: 'displacementMap',
} as const;

export const MAP_NAMES = [...Object.keys(TEXTURE_SLOTS), 'opacity'];

export type MapTextures = Partial<Record<keyof typeof TEXTURE_SLOTS, DataTexture>>;

/** The maps that `GLTFExporter` draws onto a canvas. It copies the bytes of the others. */
const DRAWN = ['normal', 'roughness', 'metalness'];

/** The baked maps of a material as the textures of a three.js material. */
export function toMapTextures(baked: Record<string, FloatImage>, bits: TextureOptions['bits']): MapTextures {
  const { opacity, ...images } = baked;
  if (opacity) images.color = withOpacity(images.color, opacity);
  const textures = Object.entries(images).map(([name, given]) => {
    // A material reads data as it is, so bytes must hold 0..1 and not the declared range.
    const isData = given.content === 'data';
    const image = isData ? { ...given, ranges: undefined } : given;
    const fitsBytes = !isData || (given.ranges ?? []).every(([low, high]) => low >= 0 && high <= 1);
    const wanted = bits ?? (name === 'occlusion' ? 8 : undefined);
    const texture = toTexture(image, { bits: wanted === 8 && !fitsBytes ? 16 : wanted }) as DataTexture;
    texture.name = name;
    // three.js lowers it to what the device has.
    texture.anisotropy = 8;
    if (DRAWN.includes(name)) makeDrawable(texture, image);
    return [name, texture];
  });
  return Object.fromEntries(textures);
}

/** A colour with the opacity multiplied into its alpha. A missing colour is white. */
function withOpacity(color: FloatImage | undefined, opacity: FloatImage): FloatImage {
  const { width, height } = opacity;
  const data = new Float32Array(width * height * 4).fill(1);
  for (let texel = 0; texel < width * height; texel++) {
    for (let channel = 0; color && channel < Math.max(3, color.channels); channel++) {
      data[texel * 4 + channel] = color.data[texel * color.channels + Math.min(channel, color.channels - 1)];
    }
    data[texel * 4 + 3] *= opacity.data[texel * opacity.channels];
  }
  const ranges = Array.from({ length: 4 }, (_, channel) => color?.ranges?.[channel] ?? ([0, 1] as const));
  return { ...opacity, channels: 4, content: 'color', ranges, data };
}
