/** Runs in the page: one renderer for a test file, and a unit square that fills its picture. */
import * as THREE from 'three';
import { nodeTypes } from '../../src/index.js';
import { drawFloats, sample } from './draw-floats.js';

export * from '../../src/three/index.js';
export { THREE };

// Fields arrive as plain data.
nodeTypes();

const renderer = new THREE.WebGLRenderer();
renderer.debug.onShaderError = (gl, _, ...shaders) => {
  throw new Error(shaders.map((shader) => gl.getShaderInfoLog(shader)).join(''));
};

/** The first channels of a GLSL expression of `p`, as an image. */
export function evaluate(uniforms, declarations, expression, size, channels) {
  return toImage(sample(renderer, uniforms, declarations, expression, size), size, channels);
}

/** A material on the square, in even light or else in sunlight from a direction. */
export function paint(material, size, { sun, channels = 3, scale = 1 } = {}) {
  const square = new THREE.Mesh(new THREE.PlaneGeometry(1, 1, size * 2, size * 2), material);
  square.scale.setScalar(scale);
  const light = new (sun ? THREE.DirectionalLight : THREE.AmbientLight)('white', Math.PI);
  if (sun) light.position.set(...sun);
  const scene = new THREE.Scene().add(square, light);
  const camera = new THREE.OrthographicCamera(-scale / 2, scale / 2, scale / 2, -scale / 2, -1, 1);
  const { color, depth } = drawFloats(renderer, scene, camera, size);
  return { ...toImage(color, size, channels), heights: depth.map((each) => 1 - 2 * each) };
}

function toImage(rgba, size, channels) {
  return { width: size, height: size, data: rgba.filter((_, index) => index % 4 < channels) };
}
