import type { Data3DTexture, DataTexture } from 'three';
import { type Baker, createBaker } from '../bake/gpu/baker.js';
import type { BakeOptions } from '../bake/options.js';
import type { Field } from '../graph/field.js';
import { checkTextureOptions, type TextureOptions, toTexture } from './to-texture.js';

type AnyBaker = Pick<Baker, 'bake'>;

export interface BakeTextureOptions extends BakeOptions, TextureOptions {
  /** A baker to reuse, or `{ bake: bakeCpu }`. By default one is made for the call. */
  readonly baker?: AnyBaker;
}

/** Bakes a field to a three.js texture. It keeps its texels, so it suits any renderer and outlives a lost context. */
export async function bakeTexture(
  field: Field,
  { baker, bits, mipmaps, ...options }: BakeTextureOptions = {},
): Promise<DataTexture | Data3DTexture> {
  checkTextureOptions({ bits, mipmaps });
  return toTexture(await withBaker(baker, (each) => each.bake(field, options)), { bits, mipmaps });
}

/** Does the work with the given baker, or with one that lives as long as the work. */
export async function withBaker<T>(
  given: AnyBaker | undefined,
  work: (baker: AnyBaker) => Promise<T>,
): Promise<T> {
  if (given) return work(given);
  const baker = createBaker();
  try {
    return await work(baker);
  } finally {
    baker.dispose();
  }
}
