/** Runs in the page: one renderer for a test file, and a unit square that fills its picture. */
import * as THREE from 'three';
import { nodeTypes } from '../../src/index.js';
import { drawFloats, sample } from './draw-floats.js';

export * from '../../src/three/index.js';
export { THREE };

// Fields arrive as plain data.
nodeTypes();

export const renderer = new THREE.WebGLRenderer();
renderer.debug.onShaderError = (gl, _, ...shaders) => {
  throw new Error(shaders.map((shader) => gl.getShaderInfoLog(shader)).join(''));
};

/** The first channels of a GLSL expression of `p`, as an image. */
export function evaluate(uniforms, declarations, expression, size, channels) {
  return toImage(sample(renderer, uniforms, declarations, expression, size), size, channels);
}

/** A material on the square, in even light or else in sunlight from a direction. */
export function paint(material, size, { sun, channels = 3, scale = 1, geometry } = {}) {
  const square = new THREE.Mesh(geometry ?? new THREE.PlaneGeometry(1, 1, size * 2, size * 2), material);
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

/** A scene through a camera, as an image. */
export function photograph(scene, camera, size, channels = 3) {
  return toImage(drawFloats(renderer, scene, camera, size).color, size, channels);
}

/** Sees the square of this width around the origin: from +z, or from +y with −z up. */
export function flatCamera(width, from = 'front') {
  const camera = new THREE.OrthographicCamera(-width / 2, width / 2, width / 2, -width / 2, -9, 9);
  if (from === 'above') camera.rotation.x = -Math.PI / 2;
  return camera;
}

/** What is logged as an error while `work` runs. */
export function errorsOf(work) {
  const [errors, { error }] = [[], console];
  console.error = (problem) => errors.push(problem.message ?? problem);
  try {
    work();
  } finally {
    console.error = error;
  }
  return errors;
}
