import { bakeCpu } from '../../bake/cpu/bake-cpu.js';
import { bakeMaterial } from '../../bake/material/bake-material.js';
import type { BakeOptions } from '../../bake/options.js';
import type { Field } from '../../graph/field.js';
import type { FloatImage } from '../../image/image.js';
import { isMaterial } from '../../material/material.js';
import type { Material } from '../../material/types.js';
import type { BrowserBaker } from '../browser/browser-baker.js';

/** What is baked. A field counts as a material with one map, whose name is `ONLY_MAP`. */
export type Source = Field | Material;

export const ONLY_MAP = '';

/** By map name. */
export type Images = Readonly<Record<string, FloatImage>>;

export type Gpu = Pick<BrowserBaker, 'bake' | 'bakeFields'>;

/** Bakes these maps together, on the CPU unless a GPU is given. */
export async function bakeSource(
  source: Source,
  maps: readonly string[],
  options: BakeOptions,
  gpu?: Gpu,
): Promise<Images> {
  if (isMaterial(source)) return bakeMaterial(source, { ...options, maps, baker: gpu });
  return { [ONLY_MAP]: await (gpu ? gpu.bake(source, options) : bakeCpu(source, options)) };
}
