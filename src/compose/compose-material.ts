import { fail } from '../error.js';
import { checkKeys } from '../graph/suggest.js';
import { checkMaterial, selectMaps, withParams } from '../material/material.js';
import type { Material } from '../material/types.js';
import { composeFields, type MaterialShader } from './compose-fields.js';
import { WRITER_OPTIONS, type WriterOptions } from './writer.js';

export interface ComposeMaterialOptions extends WriterOptions {
  /** The maps that the function gives, in this order. Default: all of the material's. */
  readonly maps?: readonly string[];
}

/**
 * Writes a material as one GLSL ES 3.00 function with an `out` argument for each map, such as
 * `void wall(vec2 p, out vec3 colorOut, out float heightOut)`. What the maps share is evaluated once.
 */
export function composeMaterial(source: Material, options: ComposeMaterialOptions = {}): MaterialShader {
  checkMaterial(source);
  checkKeys(options, [...WRITER_OPTIONS, 'maps']);
  const { maps, params, name = 'material', ...rest } = options;
  const chosen = params === undefined ? source : withParams(source, params);
  const shader = composeFields(selectMaps(chosen, maps), { ...rest, name });
  const used = Object.values(shader.uniforms).flatMap((uniform) => ('param' in uniform ? uniform.param : []));
  return {
    ...shader,
    uniformValues(values = {}) {
      checkKeys(values, Object.keys(chosen.params), 'params', 'parameter');
      for (const [key, value] of Object.entries(values)) {
        if (!chosen.live.includes(key) && String(value) !== String(chosen.params[key].default))
          fail(
            `params.${key}`,
            `it is built into the maps; make it a uniform with withParams(material, {}, { live: ['${key}'] })`,
          );
      }
      // A live parameter may drive only maps that were left out.
      return shader.uniformValues(
        Object.fromEntries(Object.entries(values).filter(([key]) => used.includes(key))),
      );
    },
  };
}
