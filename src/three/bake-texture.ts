import type { CubeTexture, Data3DTexture, DataTexture } from 'three';
import type { Baker } from '../bake/gpu/baker.js';
import type { BakeOptions } from '../bake/options.js';
import type { Field } from '../graph/field.js';
import { copyOptions, withSharedBaker } from './shared-baker.js';
import { checkTextureOptions, type TextureOptions, toTexture } from './to-texture.js';

export interface BakeTextureOptions extends BakeOptions, TextureOptions {
  /** A baker to reuse, or `{ bake: bakeCpu }`. By default, calls that overlap share one that is made for them. */
  readonly baker?: Pick<Baker, 'bake'>;
}

/** Bakes a 3D field on a sphere to the six faces of a three.js cube texture. */
export function bakeTexture(
  field: Field,
  options: BakeTextureOptions & { projection: 'cube' },
): Promise<CubeTexture>;
/** Bakes a field to a three.js texture. It keeps its texels, so it suits any renderer and outlives a lost context. */
export function bakeTexture(field: Field, options?: BakeTextureOptions): Promise<DataTexture | Data3DTexture>;
export async function bakeTexture(
  field: Field,
  { baker, bits, mipmaps, ...given }: BakeTextureOptions = {},
): Promise<DataTexture | Data3DTexture | CubeTexture> {
  checkTextureOptions({ bits, mipmaps });
  const options = copyOptions(given);
  const image = await (baker
    ? baker.bake(field, options)
    : withSharedBaker(options.signal, (shared) => shared.bake(field, options)));
  return toTexture(image, { bits, mipmaps });
}
