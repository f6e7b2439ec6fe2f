import { fail, show } from '../../error.js';
import type { FloatImage } from '../../image/image.js';
import type { Maps, Material } from '../../material/types.js';
import { nodeTypes } from '../../nodes/registry.js';
import { type CpuOptions, runOnCpu } from '../cpu/bake-cpu.js';
import type { BakeOptions } from '../options.js';
import { planFields } from '../plan.js';
import { checkOptions } from '../read-options.js';
import { bakeMaps, type FieldsBaker, type MapsOptions } from './bake-maps.js';
import type { DerivedMap } from './derived-maps.js';

export interface MaterialBakeOptions<Name extends string = string>
  extends MapsOptions<Name>, Pick<CpuOptions, 'wasm'> {
  /** Bakes on this baker's GPU. Default: on the CPU. */
  readonly baker?: FieldsBaker;
}

/** Bakes the maps of a material together, and evaluates what they share once. It returns the images by map name. */
export async function bakeMaterial<
  M extends Maps,
  Name extends (keyof M & string) | DerivedMap = keyof M & string,
>(
  material: Pick<Material<M>, 'maps'>,
  options: MaterialBakeOptions<Name> = {},
): Promise<Record<Name, FloatImage>> {
  nodeTypes();
  checkOptions(options as BakeOptions, ['baker', 'maps', 'wasm']);
  const { baker, wasm, ...rest } = options;
  if (baker !== undefined && typeof baker?.bakeFields !== 'function') {
    fail('baker', `${show(baker)} is no baker; use createBaker(), or leave it out to bake on the CPU`);
  }
  // Maps that are made from differences of neighbouring heights would magnify the rounding of float32.
  const cpu: FieldsBaker = {
    bakeFields: (fields, each) => runOnCpu(planFields(fields, each), { wasm }, 'height' in fields),
  };
  return bakeMaps(material, rest, baker ?? cpu) as Promise<Record<Name, FloatImage>>;
}
