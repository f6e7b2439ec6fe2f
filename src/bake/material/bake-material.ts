import { fail, show } from '../../error.js';
import { type Field, isRecord, type ParamValue, type ParamValues } from '../../graph/field.js';
import { resolveAll } from '../../graph/resolve.js';
import { checkKeys } from '../../graph/suggest.js';
import type { FloatImage } from '../../image/image.js';
import { isMaterial, selectMaps, withParams } from '../../material/material.js';
import type { Maps, Material } from '../../material/types.js';
import { nodeTypes } from '../../nodes/registry.js';
import { type ByName, pick } from '../by-name.js';
import { type CpuOptions, runOnCpu } from '../cpu/bake-cpu.js';
import type { BakeOptions } from '../options.js';
import { allocateImage, paramsIn, planFields } from '../plan.js';
import { checkOptions } from '../read-options.js';
import { withPauses } from '../wait.js';
import { DERIVED_MAPS, type DerivedMap, derivationsOf, deriveMaps } from './derivations.js';
import { movedByTiles, planMargins } from './margins.js';

/** What bakes a material's fields on a GPU: the result of `createBaker` or of `createBrowserBaker`. */
export interface FieldsBaker {
  bakeFields(fields: ByName<Field>, options?: BakeOptions): Promise<Record<string, FloatImage>>;
}

export interface MaterialBakeOptions<Name extends string = string> extends Omit<CpuOptions, 'params'> {
  /** Bakes on this baker's GPU. Default: on the CPU. */
  readonly baker?: FieldsBaker;
  /** The maps to bake. They may include `'occlusion'` and `'curvature'`, made from the height. Default: its own. */
  readonly maps?: readonly Name[];
  /** Values for the material's controls. */
  readonly params?: ParamValues<ParamValue>;
}

/** The part of the progress that the maps which are derived from the height stand for. */
const DERIVED_SHARE = 0.1;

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
  const { baker, maps: asked, params = {}, wasm, onProgress, ...shared } = options;
  if (baker !== undefined && typeof baker?.bakeFields !== 'function') {
    fail('baker', `${show(baker)} is no baker; use createBaker(), or leave it out to bake on the CPU`);
  }
  const { maps, values, reliefOf } = applyParams(material, params);
  const standIns = maps.height ? Object.fromEntries(DERIVED_MAPS.map((name) => [name, maps.height])) : {};
  const wanted = selectMaps({ maps: asked === undefined ? maps : { ...standIns, ...maps } }, asked);
  const names = Object.keys(wanted);

  const { grid, region } = planFields(wanted, { ...shared, params: paramsIn(wanted, values) as ParamValues });
  const { derivations, tiles } = derivationsOf(maps, names, values, grid, reliefOf);
  const derives = Object.keys(derivations).length > 0;
  const fields = pick(maps, [
    ...names.filter((name) => !Object.hasOwn(derivations, name)),
    ...(derives ? ['height'] : []),
  ]);
  const settings = { ...shared, params: paramsIn(fields, values) as ParamValues };
  // A difference of neighbouring heights magnifies their rounding.
  const bake = (some: ByName<Field>, each: BakeOptions) =>
    baker ? baker.bakeFields(some, each) : runOnCpu(planFields(some, each), { wasm }, derives);
  if (!derives) return (await bake(fields, { ...settings, onProgress })) as Record<Name, FloatImage>;

  // The margins are baked with the same fields as the region, because another shader might round differently.
  const margins = planMargins(grid, region, tiles, Object.values(derivations));
  const total = margins.pieces.reduce((sum, piece) => sum + piece.region.width * piece.region.height, 0);
  const baked: Record<string, FloatImage>[] = [];
  let before = 0;
  for (const piece of margins.pieces) {
    const texels = piece.region.width * piece.region.height;
    const moved = movedByTiles(fields, settings.params, piece.tile);
    const report = (done: number) => onProgress?.(((1 - DERIVED_SHARE) * (before + done * texels)) / total);
    const images = await bake(moved.fields, {
      ...settings,
      params: moved.params,
      region: piece.region,
      onProgress: onProgress && report,
    });
    baked.push(baked.length > 0 ? { height: images.height } : images);
    before += texels;
  }

  const { data: _, ...layout } = baked[0].height;
  const derived = Object.entries(derivations).map(([name, derivation]) => {
    return { name, derivation, image: allocateImage({ layout: { ...layout, ...derivation.layout } }) };
  });
  await withPauses(deriveMaps(derived, margins.reader(baked.map(({ height }) => height))), {
    signal: shared.signal,
    onProgress: (done) => onProgress?.(1 - DERIVED_SHARE * (1 - done)),
  });
  const all = { ...baked[0], ...Object.fromEntries(derived.map(({ name, image }) => [name, image])) };
  return pick(all, names) as Record<Name, FloatImage>;
}

/** The maps with the material's controls set, and the values that are left for the parameters in those maps. */
function applyParams(material: Pick<Material, 'maps'>, params: ParamValues<ParamValue>) {
  if (!isRecord(material as unknown) || !isRecord(material.maps)) {
    fail(
      'material',
      `${show(material)} is not a material; use a preset or material({ maps }), or bakeCpu for one field`,
    );
  }
  if (!isRecord(params)) fail('params', `${show(params)} is not an object; use { name: value }`);
  const whole = isMaterial(material) ? material : undefined;
  const controls = Object.keys(whole?.params ?? {});
  const given = Object.keys(params).filter((name) => params[name] !== undefined);
  if (given.length > 0) {
    checkKeys(
      params,
      [...new Set([...controls, ...resolveAll(material.maps).params.keys()])],
      'params',
      'parameter',
    );
  }
  const writtenIn = given.filter((name) => controls.includes(name) && !whole?.live.includes(name));
  return {
    maps: whole && writtenIn.length > 0 ? withParams(whole, pick(params, writtenIn)).maps : material.maps,
    values: structuredClone(
      pick(
        params,
        given.filter((name) => !writtenIn.includes(name)),
      ),
    ),
    reliefOf: () =>
      (whole && given.length > 0
        ? withParams(whole, pick(params, controls))
        : (material as Partial<Material>)
      ).relief,
  };
}
