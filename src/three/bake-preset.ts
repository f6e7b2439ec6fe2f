import type { Baker } from '../bake/gpu/baker.js';
import { bakeMaps, type FieldsBaker, type MapsOptions } from '../bake/material/bake-maps.js';
import { paramsIn } from '../bake/plan.js';
import type { FloatImage } from '../image/image.js';
import type { Material } from '../material/types.js';
import { MAP_NAMES } from './map-textures.js';
import { copyOptions, withSharedBaker } from './shared-baker.js';

export interface PresetBakeOptions extends Pick<
  MapsOptions,
  'size' | 'supersample' | 'params' | 'onProgress' | 'signal'
> {
  /** A baker to reuse, or `{ bake: bakeCpu }`. By default, calls that overlap share one that is made for them. */
  readonly baker?: Pick<Baker, 'bake'> | FieldsBaker;
  /** `'equirect'` bakes a 3D material for a sphere. Default `'flat'`. */
  readonly projection?: 'flat' | 'equirect';
  /** How far a height of 1 moves a vertex, in the geometry's units. Default 0: there is no displacement map. */
  readonly displacement?: number;
  /** Whether to derive an occlusion map from the height, for a material that has none. Default false. */
  readonly occlusion?: boolean;
}

/** Bakes those maps of a material that a three.js material will use, all in one pass. */
export async function bakePreset(
  material: Pick<Material, 'maps'>,
  { baker, displacement, occlusion, ...given }: PresetBakeOptions,
): Promise<Record<string, FloatImage>> {
  const maps = MAP_NAMES.filter((name) => {
    if (name === 'height' && !displacement) return false;
    return material.maps[name] || (name === 'occlusion' && occlusion && material.maps.height);
  });
  if (maps.length === 0) return {};
  const options = { ...copyOptions(given), maps };
  if (!baker) return withSharedBaker(options.signal, (shared) => bakeMaps(material, options, shared));
  return bakeMaps(material, options, 'bakeFields' in baker ? baker : oneByOne(baker));
}

/** A baker of several fields, made from one that knows only single fields. */
function oneByOne(baker: Pick<Baker, 'bake'>): FieldsBaker {
  return {
    async bakeFields(fields, { params = {}, onProgress, ...options } = {}) {
      const images: Record<string, FloatImage> = {};
      const entries = Object.entries(fields);
      for (const [index, [name, field]] of entries.entries()) {
        images[name] = await baker.bake(field, {
          ...options,
          params: paramsIn({ field }, params),
          onProgress: (done) => onProgress?.((index + done) / entries.length),
        });
      }
      return images;
    },
  };
}
