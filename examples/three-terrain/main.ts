import { add, createSampler, fbm, max, multiply, perlin, ramp, ridged } from 'noisetile';
import { injectFields } from 'noisetile/three';
import * as THREE from 'three';
import { animate, camera, controls, renderer, scene } from '../shared/stage.js';

// One tile is one unit wide. The height is in the same units, and level where the lakes are.
const crests = ridged(perlin({ frequency: 2, seed: 12 }), { octaves: 7, shift: 0.137 });
const land = add(
  multiply(crests, 0.16),
  multiply(fbm(perlin({ frequency: 2, seed: 3 }), { octaves: 2 }), 0.11),
  -0.06,
);
export const height = max(land, 0);
export const color = ramp(
  add(land, multiply(perlin({ frequency: 48 }), 0.003)),
  [
    '#123f5e',
    [0.19, '#3f94a8'],
    [0.21, '#c9bb8a'],
    [0.26, '#5c7d3a'],
    [0.45, '#3f5c2f'],
    [0.62, '#7a6c5c'],
    [0.78, '#8d8782'],
    [0.86, '#f4f6fa'],
  ],
  { from: [-0.03, 0.12] },
);

// The GPU moves the vertices, and the shadows follow.
export const ground = new THREE.Mesh(
  new THREE.PlaneGeometry(1, 1, 256, 256).rotateX(-Math.PI / 2),
  new THREE.MeshStandardMaterial(),
);
injectFields(ground.material, { color, displacement: height });
ground.material.shadowSide = THREE.DoubleSide;

// The CPU gives the same height, with no readback.
const heightAt = createSampler(height);
export const beacon = new THREE.Mesh(
  new THREE.ConeGeometry(0.011, 0.05, 24).rotateX(Math.PI).translate(0, 0.025, 0),
  new THREE.MeshStandardMaterial({ color: '#ff3d2e', emissive: '#801408' }),
);

const sun = new THREE.DirectionalLight('#ffeed6', 3.2);
sun.position.set(-1, 0.65, 0.35);
Object.assign(sun.shadow.camera, { left: -0.75, right: 0.75, top: 0.75, bottom: -0.75, near: 0.3, far: 2.2 });
sun.shadow.mapSize.setScalar(1024);
sun.shadow.bias = -0.004;
renderer.shadowMap.enabled = true;
for (const each of [sun, beacon, ground]) each.castShadow = true;
ground.receiveShadow = true;
scene.add(ground, beacon, sun, new THREE.HemisphereLight('#bcd4ff', '#3a3228', 1.1));
scene.background = new THREE.Color('#1b1e24');
camera.position.set(0.75, 0.72, 1.1);
controls.target.setY(-0.04);

animate((seconds) => {
  const [u, v] = [0.5 + 0.3 * Math.cos(seconds / 6), 0.5 + 0.3 * Math.sin(seconds / 6)];
  beacon.position.set(u - 0.5, heightAt(u, v), 0.5 - v);
});
