import { bakeMaterial, type MaterialBakeOptions } from '../bake/material/bake-material.js';
import { fail, show } from '../error.js';
import type { Bytes } from '../formats/bytes.js';
import { encodePng } from '../formats/png/encode.js';
import { isRecord } from '../graph/field.js';
import { checkKeys } from '../graph/suggest.js';
import { checkMaterial, withParams } from '../material/material.js';
import type { Material } from '../material/types.js';
import { encodeGlb } from './gltf.js';
import { godotMaterial } from './godot.js';
import { mapsOf, packTexture, type Target, type TargetOptions, texturesOf } from './textures.js';

const BAKE_KEYS = [
  'size',
  'slice',
  'supersample',
  'params',
  'tiling',
  'baker',
  'wasm',
  'onProgress',
  'signal',
] as const;

export interface ExportOptions extends TargetOptions, Pick<MaterialBakeOptions, (typeof BAKE_KEYS)[number]> {
  readonly target: Target;
}

/** Bakes a material, and returns the files that an engine loads, by their names. */
export async function exportMaterial(
  source: Material,
  options: ExportOptions,
): Promise<Record<string, Bytes>> {
  checkMaterial(source);
  if (!isRecord(options as unknown))
    fail('options', `${show(options)} is not an object; use { target: 'gltf' }`);
  checkKeys(options, ['target', 'occlusion', ...BAKE_KEYS]);
  const { target, occlusion, params, ...bakeOptions } = options;
  const material = params ? withParams(source, params) : source;
  const specs = texturesOf(target, material, { occlusion });
  const images = await bakeMaterial(material, { ...bakeOptions, maps: mapsOf(specs) });
  const textures = specs.map((spec) => ({
    ...spec,
    file: `${material.name}-${spec.name}.png`,
    png: encodePng(packTexture(spec, images), { bits: spec.bits }),
  }));

  if (target === 'gltf') return { [`${material.name}.glb`]: encodeGlb(material, textures) };
  const files = Object.fromEntries(textures.map(({ file, png }) => [file, png]));
  if (target === 'godot')
    files[`${material.name}.tres`] = new TextEncoder().encode(godotMaterial(material, textures));
  return files;
}
