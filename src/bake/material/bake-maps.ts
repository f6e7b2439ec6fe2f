import { fail, NoisetileError, show } from '../../error.js';
import { type Field, isParam, isRecord, type ParamValue, type ParamValues } from '../../graph/field.js';
import { resolveAll } from '../../graph/resolve.js';
import { checkKeys } from '../../graph/suggest.js';
import type { FloatImage } from '../../image/image.js';
import type { Layout } from '../../image/layout.js';
import { isMaterial, selectMaps, withParams } from '../../material/material.js';
import { pathInDefinition } from '../../material/paths.js';
import type { Maps, Material } from '../../material/types.js';
import { type ByName, pick } from '../by-name.js';
import type { Grid } from '../grid.js';
import type { BakeOptions, Region } from '../options.js';
import { mapPages } from '../map-pages.js';
import { allocateImages, paramsIn, planFields } from '../plan.js';
import { withPauses } from '../wait.js';
import { DERIVED_MAPS, fillFromHeights, type FromHeights, mapsFromHeights } from './derived-maps.js';
import { movedByTiles, type Piece, planMargins } from './margins.js';

/** What bakes a material's fields: the result of `createBaker` or of `createBrowserBaker`. */
export interface FieldsBaker {
  bakeFields(fields: ByName<Field>, options?: BakeOptions): Promise<Record<string, FloatImage>>;
}

export interface MapsOptions<Name extends string = string> extends Omit<BakeOptions, 'params'> {
  /** The maps to bake. They may include `'occlusion'` and `'curvature'`, made from the height. Default: its own. */
  readonly maps?: readonly Name[];
  /** Values for the material's controls. */
  readonly params?: ParamValues<ParamValue>;
}

/** A material, or only the parts of one that a bake needs. */
type Source = Pick<Material, 'maps'> & Partial<Pick<Material, 'relief'>>;

/** A checked bake of a material. */
export interface MapsPlan {
  /** The names of the results, in their order. */
  readonly names: readonly string[];
  readonly layouts: ByName<Layout>;
  /** What the baker evaluates, and the values of its parameters. */
  readonly fields: Maps;
  readonly params: ParamValues<ParamValue>;
  /** What is then made from the baked height. */
  readonly derived: ByName<FromHeights>;
  /** Whether the height tiles along x and y. */
  readonly tiles: readonly boolean[];
  readonly grid: Grid;
  readonly region: Required<Region>;
}

/** `bakeMaterial` on a given baker. It does not import the CPU baker, so an app need not ship that. */
export async function bakeMaps(
  material: Source,
  options: MapsOptions,
  baker: FieldsBaker,
): Promise<Record<string, FloatImage>> {
  const { names, fields, params, derived, layouts, tiles, grid, region } = planMaps(material, options);
  const { maps: _, onProgress, ...shared } = options;
  const fromHeights = Object.values(derived);
  if (fromHeights.length === 0) return baker.bakeFields(fields, { ...shared, params, onProgress });

  const { pieces, createReader } = planMargins(grid, region, tiles, fromHeights);
  const images = allocateImages({ layouts: pick(layouts, Object.keys(derived)) });
  const derivedShare = Math.max(...fromHeights.map(({ share }) => share));
  const report = onProgress && ((done: number) => onProgress((1 - derivedShare) * done));
  const [baked] = await Promise.all([
    bakePieces(pieces, fields, { ...shared, params, onProgress: report }, baker),
    // While a GPU draws, this thread has time to spare.
    withPauses(mapPages(Object.values(images)), { signal: shared.signal }),
  ]);

  const read = createReader(baked.map(({ height }) => height));
  await withPauses(fillFromHeights(fromHeights, Object.values(images), read), {
    signal: shared.signal,
    onProgress: (done) => onProgress?.(1 - derivedShare * (1 - done)),
  });
  return pick({ ...baked[0], ...images }, names);
}

/** All images of the first piece, and the heights of the others. */
async function bakePieces(
  pieces: readonly Piece[],
  fields: Maps,
  { params = {}, onProgress, ...options }: BakeOptions,
  baker: FieldsBaker,
): Promise<Record<string, FloatImage>[]> {
  const areas = pieces.map(({ region }) => region.width * region.height);
  const total = areas.reduce((sum, area) => sum + area);
  const baked: Record<string, FloatImage>[] = [];
  let before = 0;
  for (const [index, { tile, region }] of pieces.entries()) {
    // A margin is baked with the same fields as the region, because another shader might round differently.
    const moved = movedByTiles(fields, params, tile);
    const report = onProgress && ((done: number) => onProgress((before + done * areas[index]) / total));
    const images = await baker.bakeFields(moved.fields, {
      ...options,
      params: moved.params,
      region,
      onProgress: report,
    });
    baked.push(index > 0 ? pick(images, ['height']) : images);
    before += areas[index];
  }
  return baked;
}

/** Checks a material and the options of its bake. Allocates nothing. */
export function planMaps(material: Source, { maps: asked, params = {}, ...options }: MapsOptions): MapsPlan {
  const { maps, values, relief } = applyParams(material, params);
  // A derived map is checked as the height that it is made from.
  const standIns =
    asked && maps.height ? Object.fromEntries(DERIVED_MAPS.map((name) => [name, maps.height])) : {};
  const names = Object.keys(selectMaps({ maps: { ...standIns, ...maps } }, asked));
  const checked = pick(
    maps,
    names.map((name) => (Object.hasOwn(maps, name) ? name : 'height')),
  );
  try {
    const {
      grid,
      region,
      layouts: own,
    } = planFields(checked, { ...options, params: paramsIn(checked, values) });
    const { derived, tiles } = mapsFromHeights(names, maps, values, relief, grid);
    const fields = pick(
      maps,
      names.map((name) => (Object.hasOwn(derived, name) ? 'height' : name)),
    );
    const layoutOf = (name: string) => own[name] ?? { ...own.height, ranges: [[0, 1]], content: 'data' };
    const layouts = Object.fromEntries(names.map((name) => [name, layoutOf(name)]));
    return { names, layouts, fields, params: paramsIn(fields, values), derived, tiles, grid, region };
  } catch (error) {
    if (!(error instanceof NoisetileError) || !isMaterial(material)) throw error;
    throw new NoisetileError(pathInDefinition(material, error.path), error.problem);
  }
}

/** The maps with the material's controls set, and the values that are left for the parameters in those maps. */
function applyParams(material: Source, params: ParamValues<ParamValue>) {
  if (!isRecord(material as unknown) || !isRecord(material.maps)) {
    fail(
      'material',
      `${show(material)} is not a material; use a preset or material({ maps }), or bakeCpu for one field`,
    );
  }
  if (!isRecord(params)) fail('params', `${show(params)} is not an object; use { name: value }`);
  const given = Object.keys(params).filter((name) => params[name] !== undefined);
  if (given.length === 0) return { maps: material.maps, relief: material.relief, values: {} };

  const whole = isMaterial(material) ? material : undefined;
  const controls = Object.keys(whole?.params ?? {});
  checkKeys(
    params,
    [...new Set([...controls, ...resolveAll(material.maps).params.keys()])],
    'params',
    'parameter',
  );
  const writtenIn = given.filter((name) => controls.includes(name) && !whole?.live.includes(name));
  const live = given.filter((name) => !writtenIn.includes(name));
  return {
    maps: whole && writtenIn.length > 0 ? withParams(whole, pick(params, writtenIn)).maps : material.maps,
    relief:
      whole && isParam(whole.definition.relief)
        ? withParams(whole, pick(params, controls)).relief
        : material.relief,
    values: structuredClone(pick(params, live)),
  };
}
