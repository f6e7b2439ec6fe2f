import type { Material as ThreeMaterial } from 'three';
import { fail, show } from '../error.js';
import type { Material } from '../material/types.js';
import { createInjection } from './inject/injection.js';
import { install, USE_TSL } from './inject/install.js';
import type { Injection, InjectOptions, Slots } from './inject/options.js';

/**
 * Evaluates fields, or a whole material, inside one of three.js's built-in materials. A later call replaces an
 * earlier one.
 */
export function injectFields(
  material: ThreeMaterial,
  fields: Slots | Pick<Material, 'maps'>,
  options: InjectOptions = {},
): Injection {
  checkMaterial(material);
  return createInjection(material, fields, options, install);
}

function checkMaterial(material: ThreeMaterial): void {
  if (!material?.isMaterial || 'vertexShader' in material) {
    const mend = 'in a ShaderMaterial, use compose(field).glsl and toUniforms';
    fail('material', `${show(material?.type ?? material)} is no built-in WebGL material; ${mend}`);
  }
  if ('isNodeMaterial' in material) fail('material', `${show(material.type)} is a node material; ${USE_TSL}`);
}
