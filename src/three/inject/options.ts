import type { Material as ThreeMaterial } from 'three';
import { fail, show } from '../../error.js';
import { type Field, isRecord, type ParamValue, type ParamValues } from '../../graph/field.js';
import { boolean, choice, number } from '../../graph/options.js';
import { checkKeys } from '../../graph/suggest.js';
import { isMaterial, material as makeMaterial } from '../../material/material.js';
import type { Material } from '../../material/types.js';
import { type Composed, composeMaps, composeSlots } from './compose-layers.js';
import type { Layer } from './layers.js';
import { type SlotName, SLOTS } from './slots.js';
import { type Space, SPACES } from './spaces.js';

/** Fields by what they drive. `bump` and `displacement` are heights in the geometry's units, or in the world's. */
export type Slots = Readonly<Partial<Record<SlotName, Field>>>;

export interface InjectOptions {
  /**
   * Default: `'uv'` for 1D and 2D fields, or `'object-triplanar'` if the mesh has no UVs; `'object'` for the
   * others.
   */
  readonly space?: Space;
  /** Tiles in one unit of the space: a number, or one for each axis of the fields. Default 1. */
  readonly repeat?: number | readonly number[];
  /**
   * Averages the fields over each pixel, so that fine detail fades with distance and does not shimmer. Default
   * false.
   */
  readonly filter?: boolean;
  /** For a whole material: how far a height of 1 moves a vertex. Default 0. */
  readonly displacement?: number;
  /** The first values of the parameters. */
  readonly params?: ParamValues<ParamValue>;
}

export interface Injection {
  /** Changes parameters. Those left out keep their values. Live ones need no recompiling. */
  setParams(params: ParamValues<ParamValue>): void;
}

/** Refuses fields and options of the wrong shape. */
export function checkFields(fields: unknown, options: InjectOptions): void {
  if (!isRecord(fields) || typeof fields.type === 'string') {
    fail(
      'fields',
      `${show(fields)} is neither a material nor fields by slot; use a preset, or { color: field }`,
    );
  }
  checkKeys(options, ['space', 'repeat', 'filter', 'displacement', 'params'], '', 'option', {
    scale: 'repeat',
  });
  const { space = 'uv', filter = false, displacement = 0, params = {} } = options;
  choice(SPACES).parse(space, 'space');
  boolean(false).parse(filter, 'filter');
  number(0, -1e9, 1e9, '').parse(displacement, 'displacement');
  if (!isRecord(params)) fail('params', `${show(params)} is not an object; use { name: value }`);
  if (!('maps' in fields)) {
    checkKeys(fields, Object.keys(SLOTS), '', 'slot', { height: 'bump', ao: 'occlusion' });
    if (displacement)
      fail('displacement', 'this option is for a whole material; pass a displacement field instead');
  } else if (isRecord(fields.maps) && 'volume' in fields.maps) {
    fail('fields', 'a volume is no surface; pass it in a slot, such as { color: preset.maps.volume }');
  }
}

/** Returns the function that composes the fields for some values of their parameters. */
export function composerOf(
  material: ThreeMaterial,
  fields: Slots | Pick<Material, 'maps'>,
  { filter = false, displacement = 0 }: InjectOptions,
): (params: ParamValues<ParamValue>) => Composed {
  if ('maps' in fields) {
    const whole = isMaterial(fields) ? fields : makeMaterial({ maps: fields.maps });
    return (params) => composeMaps(material, whole, params, filter, displacement);
  }
  const slots = Object.fromEntries(Object.entries(fields).filter(([, field]) => field !== undefined));
  return (params) => composeSlots(material, slots, params, filter);
}

/** The layers of both shader stages. */
export function layersOf({ layers, displacement }: Composed): readonly Layer[] {
  return displacement ? [...layers, displacement] : layers;
}

/** The values of those parameters that are uniforms of a layer. */
export function paramsOf({ shader }: Layer, values: ParamValues<ParamValue>): ParamValues<ParamValue> {
  const names = Object.values(shader.uniforms).flatMap((uniform) =>
    'param' in uniform ? uniform.param : [],
  );
  return Object.fromEntries(Object.entries(values).filter(([name]) => names.includes(name)));
}
