import { type BufferGeometry, type Material, type Mesh, type Object3D, Texture } from 'three';
import { fail, NoisetileError } from '../../error.js';
import { connectShadows, type ShadowOf } from './connect-shadows.js';
import { type Fields, keyOf, patchShaders } from './patch-shaders.js';
import { mappingFor, type ShaderPlan } from './shader-plan.js';
import { createShadowMaterials, type ShadowMaterials } from './shadow-materials.js';

export const USE_TSL =
  "injectFields needs WebGLRenderer; with WebGPURenderer, use the nodes of 'noisetile/tsl'";

/** The fields that a material has now, and what was made for them. */
interface Current {
  readonly fields: Fields;
  /** How many sets of fields the material has had. */
  readonly count: number;
  readonly key: string;
  readonly shadows: ShadowMaterials;
  /** For the geometry that was drawn last. */
  plan: ShaderPlan;
}

const currents = /* @__PURE__ */ new WeakMap<Material, Current>();
/** For each material, the function that puts the app's hooks back. */
const unhooks = /* @__PURE__ */ new WeakMap<Material, () => void>();

/**
 * Hooks fields into a material, in place of those of an earlier call. Returns a function that exchanges them and
 * leaves the hooks alone, as the app may have wrapped those since. It does nothing after a later call.
 */
export function install(material: Material, fields: Fields): (next: Fields) => void {
  unhooks.get(material)?.();
  const unhook = hook(material);
  unhooks.set(material, unhook);
  setFields(material, fields);
  return (next) => {
    if (unhooks.get(material) === unhook) setFields(material, next);
  };
}

function setFields(material: Material, fields: Fields): void {
  free(material);
  const count = (currents.get(material)?.count ?? 0) + 1;
  currents.set(material, {
    fields,
    count,
    key: keyOf(fields, count),
    shadows: createShadowMaterials(material, fields, count),
    plan: { ...fields, primitive: primitiveOf(material), hasUv: true },
  });
  material.needsUpdate = true;
}

/** Frees the shadow materials and the textures of a material's fields. */
function free(material: Material): void {
  const current = currents.get(material);
  if (!current) return;
  current.shadows.dispose();
  for (const { value } of Object.values(current.fields.uniforms))
    if (value instanceof Texture) value.dispose();
}

/** Adds our hooks after any of the app's own. Returns a function that takes them out again. */
function hook(material: Material): () => void {
  const { onBeforeCompile, onBeforeRender, customProgramCacheKey } = material;
  const report = createReporter(material);
  const onDispose = () => free(material);

  material.onBeforeRender = (renderer, scene, camera, geometry, object, group) => {
    onBeforeRender.call(material, renderer, scene, camera, geometry, object, group);
    const current = currents.get(material)!;
    const hasUv = geometry.hasAttribute('uv');
    if (hasUv !== current.plan.hasUv && dependsOnUv(current.plan)) {
      current.plan = { ...current.plan, hasUv };
      material.needsUpdate = true;
    }
    checkObject(current.plan, object, geometry, report);
    connectShadows(renderer, scene, camera, object, shadowOf);
  };
  material.onBeforeCompile = (shaders, renderer) => {
    onBeforeCompile.call(material, shaders, renderer);
    const { plan, fields } = currents.get(material)!;
    for (const name of patchShaders(shaders, plan, fields)) {
      report(`its shader has no #include <${name}> to add a field to; keep that line in onBeforeCompile`);
    }
  };
  material.customProgramCacheKey = () => {
    const { plan, key } = currents.get(material)!;
    // three.js's default key is the text of the hook, which is now ours.
    return `${onBeforeCompile}${customProgramCacheKey.call(material)}${plan.hasUv}${key}`;
  };
  // WebGPURenderer ignores those hooks. It copies a material's properties to a node material, and calls `setup`.
  Object.assign(material, { setup: () => fail('material', USE_TSL) });
  material.addEventListener('dispose', onDispose);

  return () => {
    Object.assign(material, { onBeforeCompile, onBeforeRender, customProgramCacheKey });
    material.removeEventListener('dispose', onDispose);
  };
}

/** Reports what an object lacks for a plan. */
function checkObject(
  { space, primitive, displacement }: ShaderPlan,
  object: Object3D,
  geometry: BufferGeometry,
  report: (problem: string) => void,
): void {
  if (space === 'uv' && primitive !== 'point' && !geometry.hasAttribute('uv')) {
    report("the geometry has no uv attribute; add one, or use space: 'triplanar'");
  }
  if (displacement && !geometry.hasAttribute('normal')) {
    report('the geometry has no normals to displace along; call geometry.computeVertexNormals()');
  }
  if (displacement && object.castShadow && !onlyMaterialOf(object)) {
    report('the shadow of a mesh with several materials cannot follow displacement; split the mesh');
  }
}

function primitiveOf(material: Material): ShaderPlan['primitive'] {
  if ('isPointsMaterial' in material) return 'point';
  if ('isSpriteMaterial' in material) return 'sprite';
  return 'isLineBasicMaterial' in material ? 'line' : 'mesh';
}

function dependsOnUv(plan: ShaderPlan): boolean {
  const withUv = { ...plan, hasUv: true };
  return [...plan.layers, plan.displacement].some(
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
  return material && currents.get(material)?.shadows.get(property, (object as Mesh).geometry);
};
