import type { MeshStandardMaterial, Texture } from 'three';
import { fail, show } from '../error.js';
import { isRecord } from '../graph/field.js';
import { boolean, choice, number, perAxis, spread } from '../graph/options.js';
import { checkKeys } from '../graph/suggest.js';
import { isMaterial } from '../material/material.js';
import type { Material } from '../material/types.js';
import { bakePreset, type PresetBakeOptions } from './bake-preset.js';
import { resetFactors } from './factors.js';
import { MAP_NAMES, type MapTextures, TEXTURE_SLOTS, toMapTextures } from './map-textures.js';
import { checkTextureOptions, type TextureOptions } from './to-texture.js';

export interface PresetOptions extends PresetBakeOptions, Pick<TextureOptions, 'bits'> {
  /** Tiles across the geometry's UV square: a number, or one for each axis. Default 1. */
  readonly repeat?: number | readonly number[];
}

const OPTIONS = [
  'baker',
  'size',
  'supersample',
  'projection',
  'params',
  'bits',
  'repeat',
  'displacement',
  'occlusion',
  'onProgress',
  'signal',
];

interface Owner {
  /** The textures that were baked for the material. */
  textures: MapTextures;
  /** Calls are numbered. These are the last one that began, and the one whose textures the material has. */
  begun: number;
  applied: number;
}

const owners = /* @__PURE__ */ new WeakMap<MeshStandardMaterial, Owner>();

/** Bakes the maps of a preset, or of any other material, onto a three.js material, and returns that. */
export async function applyPreset<M extends MeshStandardMaterial>(
  material: M,
  preset: Pick<Material, 'maps'>,
  options: PresetOptions = {},
): Promise<M> {
  checkArguments(material, preset, options);
  const { repeat = 1, bits, ...bakeOptions } = options;
  const [u, v] = spread(perAxis(number(1, -1e6, 1e6, '')).parse(repeat, 'repeat') as number, 2, 'repeat');
  const owner = ownerOf(material);
  const call = ++owner.begun;

  const images = await bakePreset(preset, bakeOptions);
  // Of overlapping calls, the latest that succeeds wins, whichever ends first.
  if (call < owner.applied) return material;
  const textures = toMapTextures(images, bits);
  for (const texture of Object.values(textures)) texture.repeat.set(u, v);

  for (const [name, slot] of Object.entries(TEXTURE_SLOTS) as [keyof MapTextures, 'map'][]) {
    // Apps often bring an occlusion map of their own, baked from the mesh. It stays unless there is a new one.
    const keep = name === 'occlusion' && material[slot] !== owner.textures[name];
    material[slot] = textures[name] ?? (keep ? material[slot] : null);
  }
  material.displacementScale = bakeOptions.displacement ?? 0;
  resetFactors(material, Object.keys(images));
  release(owner.textures);
  Object.assign(owner, { textures, applied: call });
  return material;
}

function ownerOf(material: MeshStandardMaterial): Owner {
  if (!owners.has(material)) {
    owners.set(material, { textures: {}, begun: 0, applied: 0 });
    material.addEventListener('dispose', () => release(owners.get(material)!.textures));
  }
  return owners.get(material)!;
}

function release(textures: Readonly<Record<string, Texture>>): void {
  for (const texture of Object.values(textures)) texture.dispose();
}

function checkArguments(
  material: MeshStandardMaterial,
  preset: Pick<Material, 'maps'>,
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
  // A material may have maps of its own, such as masks. In a plain object, another name is likely a slip.
  if (!isMaterial(preset)) checkKeys(preset.maps, MAP_NAMES, 'preset.maps', 'map');
  checkKeys(options, OPTIONS);
  checkTextureOptions({ bits: options.bits });
  number(0, -1e9, 1e9, '').parse(options.displacement ?? 0, 'displacement');
  boolean(false).parse(options.occlusion ?? false, 'occlusion');
  choice(['flat', 'equirect']).parse(options.projection ?? 'flat', 'projection');
  if (Array.isArray(options.size) && options.size.length > 2)
    fail('size', 'a map is flat; use n or [width, height]');
}
