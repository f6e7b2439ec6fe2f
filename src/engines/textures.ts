import { fail } from '../error.js';
import { describeGraph } from '../graph/describe.js';
import { choice } from '../graph/options.js';
import { resolve } from '../graph/resolve.js';
import type { Content, FloatImage } from '../image/image.js';
import type { Material } from '../material/types.js';

export const TARGETS = ['gltf', 'godot', 'unity', 'unreal'] as const;

/** An engine, or a format that engines load. */
export type Target = (typeof TARGETS)[number];

/** A constant, or a channel of a map × `times` + `plus`. */
export type ChannelSource =
  | number
  | { readonly map: string; readonly channel?: number; readonly times?: number; readonly plus?: number };

/** One image file of a target. It is plain data, so that worker threads can pack it. */
export interface TextureSpec {
  readonly name: string;
  readonly content: Content;
  readonly bits: 8 | 16;
  readonly channels: readonly ChannelSource[];
}

export interface TargetOptions {
  /** Whether to derive occlusion from the height if the material has none. Default true; for `gltf` false, as in `applyPreset`. */
  readonly occlusion?: boolean;
}

/** The textures that a target needs of a material. */
export function texturesOf(
  target: Target,
  material: Material,
  { occlusion }: TargetOptions = {},
): TextureSpec[] {
  choice(TARGETS).parse(target, 'target');
  const { color, opacity, normal, height, emissive } = material.maps;
  const [ambient, roughness, metalness] = ormTexture(material, occlusion ?? target !== 'gltf').channels;
  const hasOrm = [ambient, roughness, metalness].some((source) => typeof source !== 'number');
  const smoothness = typeof roughness === 'number' ? 1 - roughness : { ...roughness, times: -1, plus: 1 };
  const alpha = alphaOf(material);
  const textures = [
    (color || opacity) &&
      texture('color', 'color', [...(color ? rgb('color') : [1, 1, 1]), ...(alpha ? [alpha] : [])]),
    // Unreal's green points down, as in DirectX.
    normal && texture('normal', 'normal', rgb('normal', [1, target === 'unreal' ? -1 : 1, 1])),
    hasOrm && target !== 'unity' && texture('orm', 'data', [ambient, roughness, metalness]),
    hasOrm && target === 'unity' && texture('mask', 'data', [metalness, ambient, 0, smoothness]),
    // glTF has no height.
    height && target !== 'gltf' && texture('height', 'data', [{ map: 'height' }], 16),
    emissive && texture('emissive', 'color', rgb('emissive', Array(3).fill(1 / emissiveStrength(material)))),
  ].filter((each) => !!each);
  if (textures.length === 0)
    fail(
      'maps',
      `an engine has no use for ${Object.keys(material.maps).join(', ')}; name the maps color, height, roughness and so on`,
    );
  return textures;
}

/** Occlusion, roughness and metalness in red, green and blue. Those that the material lacks are 1, 1 and 0. */
export function ormTexture({ maps }: Material, derivesOcclusion = true): TextureSpec {
  return texture('orm', 'data', [
    maps.occlusion || (derivesOcclusion && maps.height) ? { map: 'occlusion' } : 1,
    maps.roughness ? { map: 'roughness' } : 1,
    maps.metalness ? { map: 'metalness' } : 0,
  ]);
}

/** The maps that some textures are packed from. */
export function mapsOf(textures: readonly TextureSpec[]): string[] {
  return [
    ...new Set(
      textures.flatMap(({ channels }) =>
        channels.flatMap((each) => (typeof each === 'number' ? [] : each.map)),
      ),
    ),
  ];
}

/** What the emissive texture must be multiplied by, as a file holds nothing brighter than 1. */
export function emissiveStrength({ maps }: Material): number {
  return maps.emissive ? Math.max(1, describeGraph(resolve(maps.emissive)).range[1]) : 1;
}

/** Where the opacity comes from: its own map, else the colour's alpha. */
export function alphaOf({ maps }: Material): ChannelSource | undefined {
  if (maps.opacity) return { map: 'opacity' };
  return maps.color && describeGraph(resolve(maps.color)).channels === 4
    ? { map: 'color', channel: 3 }
    : undefined;
}

/** Packs a texture from baked maps of one size, which may be any part of a bake. */
export function packTexture(
  { content, channels: sources }: TextureSpec,
  images: Readonly<Record<string, FloatImage>>,
): FloatImage {
  const [{ data: _data, ...layout }] = Object.values(images);
  const texels = layout.width * layout.height * layout.depth;
  const channels = sources.length;
  const data = new Float32Array(texels * channels);
  sources.forEach((source, index) => {
    if (typeof source === 'number') {
      for (let texel = 0; texel < texels; texel++) data[texel * channels + index] = source;
      return;
    }
    const { map, channel = 0, times = 1, plus = 0 } = source;
    const { data: from, channels: stride } = images[map];
    for (let texel = 0; texel < texels; texel++)
      data[texel * channels + index] = from[texel * stride + channel] * times + plus;
  });
  return {
    ...layout,
    channels,
    content,
    ranges: sources.map(() => [content === 'normal' ? -1 : 0, 1]),
    data,
  };
}

function texture(
  name: string,
  content: Content,
  channels: readonly ChannelSource[],
  bits: 8 | 16 = 8,
): TextureSpec {
  return { name, content, bits, channels };
}

function rgb(map: string, factors: readonly number[] = [1, 1, 1]): ChannelSource[] {
  return factors.map((times, channel) => ({ map, channel, times }));
}
