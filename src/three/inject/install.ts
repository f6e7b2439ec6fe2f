import { type Material, type Mesh, type Object3D, Texture } from 'three';
import { fail, NoisetileError } from '../../error.js';
import { connectShadows, type ShadowOf } from './connect-shadows.js';
import { type Fields, keyOf, patchShaders } from './patch-shaders.js';
import { mappingFor, type Program } from './program.js';
import { createShadowMaterials, type ShadowMaterials } from './shadow-materials.js';

export const USE_TSL =
  "injectFields needs WebGLRenderer; with WebGPURenderer, use the nodes of 'noisetile/tsl'";

interface Installation {
  /** How many the material has had. */
  readonly count: number;
  readonly shadows: ShadowMaterials;
  remove(): void;
}

const installations = /* @__PURE__ */ new WeakMap<Material, Installation>();

/** Hooks fields into a material, after any hooks of the app's own, in place of those of an earlier call. */
export function install(material: Material, fields: Fields): void {
  const earlier = installations.get(material);
  earlier?.remove();
  const count = (earlier?.count ?? 0) + 1;
  const { onBeforeCompile, onBeforeRender, customProgramCacheKey } = material;
  const report = createReporter(material);
  const shadows = createShadowMaterials(material, fields, count);
  let program: Program = { ...fields, primitive: primitiveOf(material), hasUv: true };

  material.onBeforeRender = (renderer, scene, camera, geometry, object, group) => {
    onBeforeRender.call(material, renderer, scene, camera, geometry, object, group);
    const hasUv = geometry.hasAttribute('uv');
    if (hasUv !== program.hasUv && dependsOnUv(program)) {
      program = { ...program, hasUv };
      material.needsUpdate = true;
    }
    if (fields.space === 'uv' && !hasUv && program.primitive !== 'point') {
      report("the geometry has no uv attribute; add one, or use space: 'triplanar'");
    }
    if (fields.displacement && !geometry.hasAttribute('normal')) {
      report('the geometry has no normals to displace along; call geometry.computeVertexNormals()');
    }
    if (fields.displacement && object.castShadow && !onlyMaterialOf(object)) {
      report(
        'three.js draws the shadow of a mesh with one material, so it cannot follow this displacement; split the mesh',
      );
    }
    connectShadows(renderer, scene, camera, object, shadowOf);
  };
  material.onBeforeCompile = (shaders, renderer) => {
    onBeforeCompile.call(material, shaders, renderer);
    for (const name of patchShaders(shaders, program, fields)) {
      report(`its shader has no #include <${name}> to add a field to; keep that line in onBeforeCompile`);
    }
  };
  // three.js's default key is the text of the hook, which is now ours.
  const key = keyOf(fields, count);
  material.customProgramCacheKey = () =>
    `${onBeforeCompile}${customProgramCacheKey.call(material)}${program.hasUv}${key}`;
  // WebGPURenderer ignores those hooks. It copies a material's properties to a node material, and calls `setup`.
  Object.assign(material, { setup: () => fail('material', USE_TSL), needsUpdate: true });

  const free = () => {
    shadows.dispose();
    for (const { value } of Object.values(fields.uniforms)) if (value instanceof Texture) value.dispose();
  };
  material.addEventListener('dispose', free);
  installations.set(material, {
    count,
    shadows,
    remove() {
      Object.assign(material, { onBeforeCompile, onBeforeRender, customProgramCacheKey });
      material.removeEventListener('dispose', free);
      free();
    },
  });
}

function primitiveOf(material: Material): Program['primitive'] {
  if ('isPointsMaterial' in material) return 'point';
  if ('isSpriteMaterial' in material) return 'sprite';
  return 'isLineBasicMaterial' in material ? 'line' : 'mesh';
}

function dependsOnUv(program: Program): boolean {
  const withUv = { ...program, hasUv: true };
  return [...program.layers, program.displacement].some(
    (layer) => layer && mappingFor(withUv, layer).source === 'uv',
  );
}

/** Some faults show only while a frame is drawn, where an exception would stop the app. Each is logged once. */
function createReporter(material: Material): (problem: string) => void {
  const reported = new Set<string>();
  return (problem) => {
    if (!reported.has(problem)) console.error(new NoisetileError(material.name || material.type, problem));
    reported.add(problem);
  };
}

/** The material of an object, unless it has several different ones. */
function onlyMaterialOf(object: Object3D): Material | undefined {
  const [first, ...others] = [(object as Mesh).material].flat();
  return others.every((other) => other === first) ? first : undefined;
}

const shadowOf: ShadowOf = (object, property) => {
  const material = 'isMesh' in object ? onlyMaterialOf(object) : undefined;
  return material && installations.get(material)?.shadows.get(property, (object as Mesh).geometry);
};
