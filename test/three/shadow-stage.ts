/** Runs in the page: a square above a floor, seen so that only its shadow shows. */
import { flatCamera, photograph, renderer, THREE } from './studio.js';

export function shadowStage(lightType) {
  renderer.shadowMap.enabled = true;
  const material = new THREE.MeshLambertMaterial({ side: THREE.DoubleSide });
  const caster = new THREE.Mesh(new THREE.PlaneGeometry(1, 1, 8, 8), material).translateZ(0.2);
  const floor = new THREE.Mesh(new THREE.PlaneGeometry(4, 4), new THREE.MeshLambertMaterial());
  const light = new (lightType === 'Point' ? THREE.PointLight : THREE.DirectionalLight)('white', Math.PI);
  Object.assign(light, { decay: 0, castShadow: true }).position.set(2, 1, 3);
  light.shadow.mapSize.setScalar(256);
  caster.castShadow = floor.receiveShadow = true;
  const scene = new THREE.Scene().add(floor, caster, light);
  const frame = () => {
    Object.assign(caster.material, { colorWrite: false, depthWrite: false });
    return photograph(scene, flatCamera(3), 32, 1);
  };
  return { caster, scene, frame };
}
