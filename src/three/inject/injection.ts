import type { IUniform, Material as ThreeMaterial } from 'three';
import { fail, show } from '../../error.js';
import { isRecord, type ParamValue, type ParamValues } from '../../graph/field.js';
import type { Material } from '../../material/types.js';
import { resetFactors } from '../factors.js';
import { toUniforms } from '../to-uniforms.js';
import {
  checkFields,
  composerOf,
  type Injection,
  type InjectOptions,
  layersOf,
  paramsOf,
  type Slots,
} from './options.js';
import type { Fields } from './patch-shaders.js';
import { readRepeat } from './spaces.js';

/**
 * Composes fields for a material, and keeps them up to date with their parameters.
 * `install` puts them into the material, and returns a function that exchanges them for others.
 */
export function createInjection(
  material: ThreeMaterial,
  fields: Slots | Pick<Material, 'maps'>,
  options: InjectOptions,
  install: (material: ThreeMaterial, fields: Fields) => (next: Fields) => void,
): Injection {
  checkFields(fields, options);
  const { space, repeat = 1, params = {} } = options;
  const composeWith = composerOf(material, fields, options);

  const prepare = (values: ParamValues<ParamValue>) => {
    const composed = composeWith(values);
    const layers = layersOf(composed);
    const axes = Math.min(
      space === 'uv' ? 2 : 3,
      Math.max(1, ...layers.map(({ shader }) => shader.dimensions)),
    );
    const uniforms: Record<string, IUniform> = { ntRepeat: { value: readRepeat(repeat, axes) } };
    for (const layer of layers) Object.assign(uniforms, toUniforms(layer.shader, paramsOf(layer, values)));
    return { ...composed, space, uniforms };
  };

  let current = structuredClone(params);
  let injected = prepare(current);
  const exchange = install(material, injected);
  if ('maps' in fields) resetFactors(material, Object.keys(fields.maps));

  return {
    setParams(changes) {
      if (!isRecord(changes)) fail('params', `${show(changes)} is not an object; use { name: value }`);
      const next = { ...current, ...structuredClone(changes) };
      const { live, uniforms } = injected;
      const keepsCode = (name: string) => live.includes(name) || String(next[name]) === String(current[name]);
      if (Object.keys(changes).every(keepsCode)) {
        // All values are checked before any is set.
        const values = layersOf(injected).flatMap((layer) =>
          Object.entries(layer.shader.uniformValues(paramsOf(layer, next))),
        );
        for (const [name, value] of values) uniforms[name].value = value;
      } else {
        injected = prepare(next);
        exchange(injected);
      }
      current = next;
    },
  };
}
