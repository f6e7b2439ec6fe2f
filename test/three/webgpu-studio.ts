/** Runs in the page: a WebGPURenderer, and a unit square that fills its picture. */
import * as TSL from 'three/tsl';
import * as THREE from 'three/webgpu';
import { nodeTypes } from '../../src/index.js';

export * from '../../src/three/index.js';
export { THREE, TSL };

// Fields arrive as plain data.
nodeTypes();

const renderer = await new THREE.WebGPURenderer().init();
if (!renderer.backend.isWebGPUBackend) throw new Error('WebGPU is not available');
const errors = [];
console.error = (...parts) => errors.push(parts.join(' '));
renderer.backend.device.addEventListener('uncapturederror', ({ error }) => errors.push(error.message));

/** The red of a material at 8 × 8 pixels, and the errors that drawing it caused. */
export async function draw(material) {
  const target = new THREE.RenderTarget(8, 8, { type: THREE.FloatType });
  const scene = new THREE.Scene().add(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material));
  renderer.setRenderTarget(target);
  renderer.render(scene, new THREE.OrthographicCamera(-1, 1, 1, -1, -1, 1));
  const pixels = await renderer.readRenderTargetPixelsAsync(target, 0, 0, 8, 8);
  // WebGPU gives the top row first.
  const data = Array.from({ length: 64 }, (_, i) => pixels[4 * ((7 - (i >> 3)) * 8 + (i % 8))]);
  return { image: { width: 8, height: 8, data }, errors: errors.splice(0) };
}
