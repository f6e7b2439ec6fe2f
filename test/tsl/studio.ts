/** Runs in the page: draws one scene with each back end of WebGPURenderer, or with WebGLRenderer to compare. */
import * as CLASSIC from 'three';
import * as TSL from 'three/tsl';
import * as THREE from 'three/webgpu';
import { nodeTypes } from '../../src/index.js';
import { injectFields as injectClassic } from '../../src/three/index.js';
import { fieldNode, injectFields } from '../../src/tsl/index.js';
import { drawFloats } from '../three/draw-floats.js';

// Fields arrive as plain data.
nodeTypes();

const complaints = [];
console.error = console.warn = (...parts) => complaints.push(parts.join(' '));

const renderers = {};
const classes = { ...THREE };

async function openRenderer(backend) {
  if (backend === 'classic') return new CLASSIC.WebGLRenderer();
  const renderer = await new THREE.WebGPURenderer({ forceWebGL: backend === 'webgl' }).init();
  if (backend === 'webgpu' && !renderer.backend.isWebGPUBackend) throw new Error('WebGPU is not available');
  renderer.backend.device?.addEventListener('uncapturederror', ({ error }) => complaints.push(error.message));
  return renderer;
}

/** What a test needs to draw with `'webgpu'`, `'webgl'` or `'classic'`. A warning or an error fails the drawing. */
export async function studio(backend) {
  const renderer = (renderers[backend] ??= await openRenderer(backend));
  renderer.shadowMap.enabled = true;
  const isClassic = backend === 'classic';
  const cameraFrom = (from) => {
    const camera = new THREE.OrthographicCamera(-0.5, 0.5, 0.5, -0.5, -9, 9);
    if (from === 'above') camera.rotation.x = -Math.PI / 2;
    return camera;
  };

  async function readFloats(scene, camera, size) {
    if (isClassic) return drawFloats(renderer, scene, camera, size).color;
    const target = new THREE.RenderTarget(size, size, { type: THREE.FloatType });
    renderer.setRenderTarget(target);
    renderer.render(scene, camera);
    const pixels = await renderer.readRenderTargetPixelsAsync(target, 0, 0, size, size);
    const rows = Array.from({ length: size }, (_, y) => [
      ...pixels.subarray(4 * size * y, 4 * size * (y + 1)),
    ]);
    // WebGPU gives the top row first.
    return (backend === 'webgpu' ? rows.reverse() : rows).flat();
  }

  /** The unit square around the origin, seen from +z or from above. */
  async function photograph(objects, { size = 16, channels = 3, from } = {}) {
    const rgba = await readFloats(new THREE.Scene().add(...objects), cameraFrom(from), size);
    if (complaints.length > 0) throw new Error(complaints.splice(0).join('\n'));
    return { width: size, height: size, data: rgba.filter((_, index) => index % 4 < channels) };
  }

  return {
    THREE,
    TSL,
    renderer,
    fieldNode,
    photograph,
    injectFields: isClassic ? injectClassic : injectFields,
    material: (kind, settings = {}) => new classes[`Mesh${kind}${isClassic ? '' : 'Node'}Material`](settings),
    /** A material on the unit square. */
    paint: (material, options) =>
      photograph([new THREE.Mesh(new THREE.PlaneGeometry(1, 1, 32, 32), material)], options),
    async shadersOf(material) {
      const mesh = new THREE.Mesh(new THREE.PlaneGeometry(), material);
      return renderer.debug.getShaderAsync(
        new THREE.Scene().add(mesh, new THREE.DirectionalLight()),
        cameraFrom(),
        mesh,
      );
    },
  };
}
