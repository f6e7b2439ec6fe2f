import type { IUniform, Material as ThreeMaterial } from 'three';
import { fail, show } from '../error.js';
import { type Field, isRecord, type ParamValue, type ParamValues } from '../graph/field.js';
import { boolean, choice, number } from '../graph/options.js';
import { checkKeys } from '../graph/suggest.js';
import { isMaterial, material as makeMaterial } from '../material/material.js';
import type { Material } from '../material/types.js';
import { resetFactors } from './factors.js';
import { type Composed, composeMaps, composeSlots } from './inject/compose-layers.js';
import { install, USE_TSL } from './inject/install.js';
import type { Layer } from './inject/layers.js';
import { type SlotName, SLOTS } from './inject/slots.js';
import { readRepeat, type Space, SPACES } from './inject/spaces.js';
import { toUniforms } from './to-uniforms.js';

/** Fields by what they drive. `bump` and `displacement` are heights in the geometry's units, or in the world's. */
export type Slots = Readonly<Partial<Record<SlotName, Field>>>;

export interface InjectOptions {
  /** Default: `'uv'` for 1D and 2D fields, or `'object-triplanar'` if the mesh has no UVs; `'object'` for the others. */
  readonly space?: Space;
  /** Tiles in one unit of the space: a number, or one for each axis of the fields. Default 1. */
  readonly repeat?: number | readonly number[];
  /** Averages the fields over each pixel, so that fine detail fades with distance and does not shimmer. Default false. */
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

/** The latest injection of each material. An earlier one must not put itself back. */
const latest = /* @__PURE__ */ new WeakMap<ThreeMaterial, Injection>();

/** Evaluates fields, or a whole material, inside one of three.js's built-in materials. A later call replaces an earlier one. */
export function injectFields(
  material: ThreeMaterial,
  fields: Slots | Pick<Material, 'maps'>,
  options: InjectOptions = {},
): Injection {
  checkArguments(material, fields, options);
  const { space, repeat = 1, params = {} } = options;
  const composeWith = composerOf(material, fields, options);

  const inject = (values: ParamValues<ParamValue>) => {
    const composed = composeWith(values);
    const layers = [...composed.layers, ...(composed.displacement ? [composed.displacement] : [])];
    const axes = Math.min(
      space === 'uv' ? 2 : 3,
      Math.max(1, ...layers.map(({ shader }) => shader.dimensions)),
    );
    const uniforms: Record<string, IUniform> = { ntRepeat: { value: readRepeat(repeat, axes) } };
    for (const layer of layers) Object.assign(uniforms, toUniforms(layer.shader, paramsOf(layer, values)));
    install(material, { ...composed, space, uniforms });
    return { live: composed.live, layers, uniforms };
  };

  let current = structuredClone(params);
  let injected = inject(current);
  if ('maps' in fields) resetFactors(material, Object.keys(fields.maps));

  const injection: Injection = {
    setParams(changes) {
      if (!isRecord(changes)) fail('params', `${show(changes)} is not an object; use { name: value }`);
      const next = { ...current, ...structuredClone(changes) };
      const { live, layers, uniforms } = injected;
      if (
        Object.keys(changes).every(
          (name) => live.includes(name) || String(next[name]) === String(current[name]),
        )
      ) {
        // All values are checked before any is set.
        const values = layers.flatMap((layer) =>
          Object.entries(layer.shader.uniformValues(paramsOf(layer, next))),
        );
        for (const [name, value] of values) uniforms[name].value = value;
      } else if (latest.get(material) === injection) {
        injected = inject(next);
      }
      current = next;
    },
  };
  latest.set(material, injection);
  return injection;
}

function composerOf(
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

/** The values of those parameters that are uniforms of a layer. */
function paramsOf({ shader }: Layer, values: ParamValues<ParamValue>): ParamValues<ParamValue> {
  const names = Object.values(shader.uniforms).flatMap((uniform) =>
    'param' in uniform ? uniform.param : [],
  );
  return Object.fromEntries(Object.entries(values).filter(([name]) => names.includes(name)));
}

function checkArguments(material: ThreeMaterial, fields: unknown, options: InjectOptions): void {
  if (!material?.isMaterial || 'vertexShader' in material) {
    const mend = 'in a ShaderMaterial, use compose(field).glsl and toUniforms';
    fail('material', `${show(material?.type ?? material)} is no built-in WebGL material; ${mend}`);
  }
  if ('isNodeMaterial' in material) fail('material', `${show(material.type)} is a node material; ${USE_TSL}`);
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
