import type { Grid } from '../../bake/grid.js';
import type { BakeOptions, Region } from '../../bake/options.js';
import { graphAt, planBake, type SharedPlan } from '../../bake/plan.js';
import { readRegion } from '../../bake/read-options.js';
import type { Target, TextureSpec } from '../../engines/textures.js';
import { fail } from '../../error.js';
import type { Field } from '../../graph/field.js';
import { nodeTypes } from '../../nodes/registry.js';
import { isPortable } from '../browser/portable-field.js';
import { FILE_KEYS, type FileOptions } from './options.js';
import { filesOf, planTexture, type TexturePlan } from './plan-texture.js';
import { ONLY_MAP, type Source } from './source.js';

/** A checked bake to disk. */
export interface OutputPlan {
  readonly source: Source;
  /** What each band is baked with, apart from its region. */
  readonly options: BakeOptions;
  readonly grid: Grid;
  readonly region: Required<Region>;
  /** Work per texel, in evaluations of 2D Perlin noise. */
  readonly cost: number;
  /** For each axis, whether every map repeats after one tile. */
  readonly tiles: readonly boolean[];
  /** Whether another thread can bake it. Custom nodes exist only on this one. */
  readonly portable: boolean;
  /** The maps that are made from the height, and are no fields. */
  readonly derived: readonly string[];
  readonly textures: readonly TexturePlan[];
  /** The .glb or .tres file, with the textures that it uses. */
  readonly engine?: {
    readonly target: Target;
    readonly path: string;
    readonly textures: readonly TextureSpec[];
  };
  /** Every file that it writes. */
  readonly paths: readonly string[];
}

/** The most texels in one bake to disk, 65536². */
const MAX_TEXELS = 2 ** 32;

/** The options that stay behind when a band is sent off to be baked. */
const LOCAL_KEYS = [...FILE_KEYS, 'onProgress', 'signal'];

/** The bake's own plan is made for one texel, because it refuses what does not fit in memory. */
export const ONE_TEXEL = { width: 1, height: 1, depth: 1 };

/** Checks everything that can be wrong with the bake of a field to `path`, before any of it is done. */
export function planOutput(field: Field, path: string, given: FileOptions): OutputPlan {
  nodeTypes();
  const bake = planBake(field, { ...given, region: ONE_TEXEL }, FILE_KEYS);
  const area = planArea(bake, given);
  const texture = planTexture({ name: ONLY_MAP, path, layout: bake.layout }, area, given);
  return { ...area, source: field, derived: [], textures: [texture], paths: filesOf(texture) };
}

/** The part of a plan that all its textures share. */
export function planArea(bake: SharedPlan, given: FileOptions) {
  const { grid } = bake;
  const region = readRegion(given.region, grid, false);
  const texels = region.width * region.height * region.depth;
  if (texels > MAX_TEXELS) fail('size', `${texels} texels are over the limit of 65536²; bake regions of it`);
  const graph = graphAt(bake, 0);
  const roots = Object.values(graph.roots);
  return {
    options: Object.fromEntries(Object.entries(given).filter(([key]) => !LOCAL_KEYS.includes(key))),
    grid,
    region,
    cost: bake.cost * grid.samples[0] * grid.samples[1] * grid.samples[2],
    tiles: [0, 1, 2].map((axis) => roots.every(({ facts }) => !facts.axes[axis]?.seam)),
    portable: isPortable(graph),
  };
}
