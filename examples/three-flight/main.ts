import { createSampler } from 'noisetile';
import { injectFields } from 'noisetile/three';
import * as THREE from 'three';
import { animate, camera, controls, renderer, scene } from '../shared/stage.js';
import { clouds, terrain } from './terrain.js';

/** In world units: the width of one tile of the fields, a height of 1, and a cell of the mesh. */
export const TILE = 40;
export const PEAK = terrain.relief * TILE;
const CELL = 1 / 8;
const VIEW = 56;

// The fields lie in world space, so the mesh can travel with the camera while the landscape stays in place.
export const ground = new THREE.Mesh(
  new THREE.PlaneGeometry(VIEW * 1.25, VIEW, (VIEW * 1.25) / CELL, VIEW / CELL).rotateX(-Math.PI / 2),
  new THREE.MeshStandardMaterial(),
);
const sky = new THREE.Mesh(
  new THREE.PlaneGeometry(VIEW * 4, VIEW * 4).rotateX(Math.PI / 2),
  new THREE.MeshBasicMaterial(),
);

const checkbox = document.querySelector('input')!;
function inject() {
  const options = { space: 'world', repeat: 1 / TILE, filter: checkbox.checked } as const;
  injectFields(ground.material, terrain, { ...options, displacement: PEAK });
  injectFields(sky.material, { color: clouds }, { ...options, repeat: 1 / TILE });
}
checkbox.addEventListener('change', inject);
inject();

const sun = new THREE.DirectionalLight('#ffe9cc', 3.6);
Object.assign(sun.shadow.camera, { left: -32, right: 32, top: 20, bottom: -20, near: -45, far: 45 });
Object.assign(sun.shadow, { bias: -0.001, radius: 2 }).mapSize.setScalar(2048);
renderer.shadowMap.enabled = true;
sun.castShadow = true;
Object.assign(ground, { castShadow: true, receiveShadow: true });
scene.add(ground, sky, sun, sun.target, new THREE.HemisphereLight('#a9c6f5', '#4a4636', 1.1));
scene.background = new THREE.Color('#c9d9ea');
scene.fog = new THREE.Fog(scene.background, -4, VIEW - 2);
camera.fov = 42;
controls.enabled = false;

// The CPU gives the same heights as the GPU. Their mean along the way ahead keeps the flight above the ground.
const heightAt = createSampler(terrain.maps.height);
const pathAt = (distance: number) => new THREE.Vector3(6 * Math.sin(distance / 23), 0, -distance);
function altitudeAt(distance: number): number {
  let sum = 0;
  for (let step = -16; step < 48; step++) {
    const { x, z } = pathAt(distance + step / 4);
    sum += heightAt(x / TILE, -z / TILE);
  }
  return PEAK * (0.62 + (0.9 * sum) / 64);
}

animate((seconds) => {
  const distance = 20 + 0.8 * seconds;
  camera.position.copy(pathAt(distance)).setY(altitudeAt(distance));
  controls.target.copy(pathAt(distance + 20)).setY(camera.position.y - 3.9);

  // The mesh moves by whole cells, so its vertices always meet the same heights and the hills do not swim.
  const { x, z } = camera.position;
  ground.position
    .set(controls.target.x, 0, z - VIEW / 2)
    .divideScalar(CELL)
    .round()
    .multiplyScalar(CELL);
  sky.position.set(x, PEAK * 2.2, z);
  sun.target.position.copy(ground.position);
  sun.position.set(-1, 0.42, -0.35).add(ground.position);
});
