import {
  type BufferGeometry,
  type Material,
  MeshDepthMaterial,
  MeshDistanceMaterial,
  RGBADepthPacking,
} from 'three';
import type { ShadowProperty } from './connect-shadows.js';
import { alphaLayers } from './layers.js';
import { type Fields, keyOf, patchShaders } from './patch-shaders.js';
import type { ShaderPlan } from './shader-plan.js';

export interface ShadowMaterials {
  /** Nothing, if the fields neither move the surface nor cut holes in it. */
  get(property: ShadowProperty, geometry: BufferGeometry): Material | undefined;
  dispose(): void;
}

/** The materials that draw a material's shadows, made when they are first needed. They share its uniforms. */
export function createShadowMaterials(material: Material, fields: Fields, count: number): ShadowMaterials {
  const made = new Map<string, Material>();
  const cutting = alphaLayers(fields.layers);
  const get = (property: ShadowProperty, geometry: BufferGeometry) => {
    const layers = material.alphaTest > 0 || material.alphaToCoverage ? cutting : [];
    if (!fields.displacement && layers.length === 0) return undefined;
    const hasUv = geometry.hasAttribute('uv');
    const variant = [property, hasUv, layers.length].join();
    if (!made.has(variant)) {
      const shadow =
        property === 'customDepthMaterial'
          ? new MeshDepthMaterial({ depthPacking: RGBADepthPacking })
          : new MeshDistanceMaterial();
      const plan: ShaderPlan = { ...fields, layers, primitive: 'mesh', hasUv };
      shadow.onBeforeCompile = (shaders) => void patchShaders(shaders, plan, fields);
      shadow.customProgramCacheKey = () => variant + keyOf(fields, count);
      made.set(variant, shadow);
    }
    return made.get(variant);
  };
  return { get, dispose: () => made.forEach((shadow) => shadow.dispose()) };
}
