import { cloudDetail, cloudShape } from 'noisetile/presets';
import { bakeTexture } from 'noisetile/three';
import * as THREE from 'three';
import { animate, camera, controls, renderer, scene } from '../shared/stage.js';
import fragmentShader from './clouds.frag?raw';

const uniforms = {
  shape: { value: await bakeTexture(cloudShape.maps.volume, { size: [64, 64, 64], mipmaps: false }) },
  detail: { value: await bakeTexture(cloudDetail.maps.volume, { size: [32, 32, 32], mipmaps: false }) },
  wind: { value: 0 },
};

// A box around the camera gives each pixel its ray.
const vertexShader = `
  varying vec3 direction;
  void main() {
    direction = position;
    gl_Position = projectionMatrix * viewMatrix * vec4(cameraPosition + position, 1);
  }`;
const material = new THREE.ShaderMaterial({ uniforms, vertexShader, fragmentShader, side: THREE.BackSide });
const sky = new THREE.Mesh(new THREE.BoxGeometry(), material);
sky.frustumCulled = false;
scene.add(sky);

renderer.toneMapping = THREE.NoToneMapping;
camera.fov = 50;
camera.position.set(0.3, -0.55, 1);
controls.enableZoom = controls.enablePan = false;

animate((seconds) => (uniforms.wind.value = seconds / 200));
