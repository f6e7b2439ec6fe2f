import { type Material as ThreeMaterial, type NodeMaterial, Texture } from 'three/webgpu';
import { fail, show } from '../error.js';
import type { Material } from '../material/types.js';
import { createInjection } from '../three/inject/injection.js';
import type { Injection, InjectOptions, Slots } from '../three/inject/options.js';
import type { Fields } from '../three/inject/patch-shaders.js';
import { type MaterialNodes, materialNodes } from './material-nodes.js';

/** For each material, the function that takes its fields out again. */
const removers = /* @__PURE__ */ new WeakMap<ThreeMaterial, () => void>();

/**
 * Evaluates fields, or a whole material, in a node material of three.js's `WebGPURenderer`. It takes what the function
 * of this name in `noisetile/three` takes. A later call replaces an earlier one.
 */
export function injectFields(
  material: NodeMaterial,
  fields: Slots | Pick<Material, 'maps'>,
  options: InjectOptions = {},
): Injection {
  if (!material?.isNodeMaterial) {
    const mend =
      "use one such as MeshStandardNodeMaterial, or for WebGLRenderer the injectFields of 'noisetile/three'";
    fail('material', `${show(material?.type ?? material)} is no node material; ${mend}`);
  }
  return createInjection(material, fields, options, install);
}

/** Returns a function that puts other fields in their place, unless a later call has replaced them. */
function install(material: ThreeMaterial, fields: Fields): (next: Fields) => void {
  let remove = setNodes(material, fields);
  return (next) => {
    if (removers.get(material) === remove) remove = setNodes(material, next);
  };
}

function setNodes(material: ThreeMaterial & MaterialNodes, fields: Fields): () => void {
  removers.get(material)?.();
  const nodes = materialNodes(fields, material);
  const properties = Object.keys(nodes) as (keyof MaterialNodes)[];
  const before = properties.map((property) => material[property]);
  Object.assign(material, nodes, { needsUpdate: true });

  const freeImages = () => {
    for (const { value } of Object.values(fields.uniforms)) if (value instanceof Texture) value.dispose();
  };
  const remove = () => {
    // A node that the app has set since then stays.
    for (const [i, property] of properties.entries())
      if (material[property] === nodes[property]) material[property] = before[i];
    material.removeEventListener('dispose', freeImages);
    freeImages();
  };
  material.addEventListener('dispose', freeImages);
  removers.set(material, remove);
  return remove;
}
