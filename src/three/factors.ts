import type { Material, MeshStandardMaterial } from 'three';

/** The materials that are transparent only because of an opacity map of ours. */
const madeTransparent = /* @__PURE__ */ new WeakSet<Material>();

/** three.js multiplies each map by a property of the material. This sets those to show the named maps as they are. */
export function resetFactors(
  material: Material & Partial<Pick<MeshStandardMaterial, 'color' | 'emissive' | 'roughness' | 'metalness'>>,
  maps: readonly string[],
): void {
  material.color?.setScalar(1);
  material.emissive?.setScalar(maps.includes('emissive') ? 1 : 0);
  if ('roughness' in material) material.roughness = 1;
  if ('metalness' in material) material.metalness = maps.includes('metalness') ? 1 : 0;

  if (madeTransparent.delete(material)) material.transparent = false;
  const showsAlpha =
    material.transparent || material.alphaTest > 0 || material.alphaHash || material.alphaToCoverage;
  if (maps.includes('opacity') && !showsAlpha) {
    material.transparent = true;
    madeTransparent.add(material);
  }
  material.needsUpdate = true;
}
