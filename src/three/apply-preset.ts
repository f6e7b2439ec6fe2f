import type { MeshStandardMaterial, Texture } from 'three';
import { fail, show } from '../error.js';
import { isRecord } from '../graph/field.js';
import { number, perAxis, spread } from '../graph/options.js';
import { checkKeys } from '../graph/suggest.js';
import type { FloatImage } from '../image/image.js';
import type { Preset } from '../presets/preset.js';
import { type BakeTextureOptions, withBaker } from './bake-texture.js';
import { shareParams } from './share-params.js';
import { checkTextureOptions, type TextureOptions, toTexture } from './to-texture.js';

const BAKE_KEYS = ['baker', 'size', 'supersample', 'params', 'bits', 'onProgress', 'signal'] as const;

export interface PresetOptions extends Pick<BakeTextureOptions, (typeof BAKE_KEYS)[number]> {
  /** Tiles across the geometry's UV square: a number, or one for each axis. Default 1. */
  readonly repeat?: number | readonly number[];
  /** How far a height of 1 moves a vertex, in the geometry's units. Default 0: the height is not baked. */
  readonly displacement?: number;
}

/** Where each map goes. */
const SLOTS = {
  color: 'map',
  normal: 'normalMap',
  roughness: 'roughnessMap',
  metalness: 'metalnessMap',
  emissive: 'emissiveMap',
  height: 'displacementMap',
} as const;

type MapName = keyof typeof SLOTS;
type Textures = Partial<Record<MapName, Texture>>;

/** The textures that were baked for a material, and the number of its latest call. */
const owners = /* @__PURE__ */ new WeakMap<MeshStandardMaterial, { textures: Textures; calls: number }>();

/** Bakes a preset's maps onto a material, all at once when the last is ready, and returns the material. */
export async function applyPreset<M extends MeshStandardMaterial>(
  material: M,
  preset: Pick<Preset, 'maps'>,
  options: PresetOptions = {},
): Promise<M> {
  checkArguments(material, preset, options);
  const { repeat = 1, displacement = 0, baker, bits, params, onProgress, ...bakeOptions } = options;
  const [u, v] = spread(perAxis(number(1, -1e6, 1e6, '')).parse(repeat, 'repeat') as number, 2, 'repeat');
  number(0, -1e9, 1e9, '').parse(displacement, 'displacement');
  const names = (Object.keys(SLOTS) as MapName[]).filter(
    (name) => preset.maps[name] && (name !== 'height' || displacement),
  );
  const values = shareParams(Object.values(preset.maps))(params);
  const owner = ownerOf(material);
  const call = ++owner.calls;

  const textures: Textures = {};
  await withBaker(baker, async (baker) => {
    for (const [index, name] of names.entries()) {
      const image = await baker.bake(preset.maps[name], {
        ...bakeOptions,
        params: values[Object.keys(preset.maps).indexOf(name)],
        onProgress: (done) => onProgress?.((index + done) / names.length),
      });
      const texture = toMap(image, bits);
      texture.name = name;
      texture.repeat.set(u, v);
      // three.js lowers it to what the device has.
      texture.anisotropy = 8;
      textures[name] = texture;
    }
  });
  // Of overlapping calls the latest wins, whichever ends first.
  if (call !== owner.calls) return material;
  release(owner.textures);
  assign(material, (owner.textures = textures), displacement);
  return material;
}

/** A material reads data as it is, so bytes hold 0..1 and not the declared range. What does not fit gets half floats. */
function toMap(image: FloatImage, bits: TextureOptions['bits']): Texture {
  if (bits !== 8 || image.content !== 'data') return toTexture(image, { bits });
  const fits = image.ranges?.every(([low, high]) => low >= 0 && high <= 1) ?? true;
  return toTexture({ ...image, ranges: undefined }, { bits: fits ? 8 : 16 });
}

/** The factors that multiply the maps are set to leave them as they are. */
function assign(material: MeshStandardMaterial, textures: Textures, displacement: number): void {
  for (const [name, slot] of Object.entries(SLOTS)) material[slot] = textures[name as MapName] ?? null;
  material.color.setScalar(1);
  material.emissive.setScalar(textures.emissive ? 1 : 0);
  material.roughness = 1;
  material.metalness = textures.metalness ? 1 : 0;
  material.displacementScale = displacement;
  material.needsUpdate = true;
}

function ownerOf(material: MeshStandardMaterial) {
  if (!owners.has(material)) {
    owners.set(material, { textures: {}, calls: 0 });
    material.addEventListener('dispose', () => release(owners.get(material)!.textures));
  }
  return owners.get(material)!;
}

function release(textures: Textures): void {
  for (const texture of Object.values(textures)) texture.dispose();
}

function checkArguments(
  material: MeshStandardMaterial,
  preset: Pick<Preset, 'maps'>,
  options: PresetOptions,
) {
  if (!material?.isMeshStandardMaterial) {
    fail('material', `${show(material?.type ?? material)} has not all the maps; use a MeshStandardMaterial`);
  }
  if (!isRecord(preset?.maps)) {
    fail(
      'preset',
      `${show(preset)} is no preset; import one from 'noisetile/presets', or pass { maps: { color } }`,
    );
  }
  if ('volume' in preset.maps)
    fail('preset', 'a volume is no surface; use bakeTexture(preset.maps.volume, { size })');
  checkKeys(preset.maps, Object.keys(SLOTS), 'preset.maps', 'map');
  checkKeys(options, [...BAKE_KEYS, 'repeat', 'displacement']);
  checkTextureOptions({ bits: options.bits });
  if (Array.isArray(options.size) && options.size.length > 2)
    fail('size', 'a map is flat; use n or [width, height]');
}
