/** Runs in the page: reads what three.js draws as floats, in linear light. */
import * as THREE from 'three';

/** The colours, four to a pixel, and the depths of a square picture. */
export function drawFloats(renderer, scene, camera, size) {
  // Anisotropic filtering is not specified, and Mesa's blurs even what is seen head-on.
  scene.traverse(({ material = {} }) => {
    for (const value of Object.values(material)) {
      if (value?.anisotropy > 1) Object.assign(value, { anisotropy: 1, needsUpdate: true });
    }
  });
  const depthTexture = new THREE.DepthTexture(size, size, THREE.FloatType);
  const color = read(renderer, scene, camera, size, depthTexture);
  const depth = sample(
    renderer,
    { map: { value: depthTexture } },
    'uniform sampler2D map;',
    'texture(map, p)',
    size,
  );
  return { color, depth: depth.filter((_, index) => index % 4 === 0) };
}

/** A GLSL expression of the UV coordinate `p`, over a square, in a `ShaderMaterial`. */
export function sample(renderer, uniforms, declarations, expression, size) {
  const material = new THREE.ShaderMaterial({
    uniforms,
    vertexShader: 'varying vec2 p; void main() { p = uv; gl_Position = vec4(position, 1); }',
    fragmentShader: `${declarations}\nvarying vec2 p; void main() { gl_FragColor = vec4(${expression}); }`,
  });
  return read(
    renderer,
    new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material),
    new THREE.OrthographicCamera(-1, 1, 1, -1, -1),
    size,
  );
}

function read(renderer, scene, camera, size, depthTexture = null) {
  const target = new THREE.WebGLRenderTarget(size, size, { type: THREE.FloatType, depthTexture });
  const pixels = new Float32Array(size * size * 4);
  renderer.setRenderTarget(target);
  renderer.render(scene, camera);
  renderer.readRenderTargetPixels(target, 0, 0, size, size, pixels);
  renderer.setRenderTarget(null);
  return [...pixels];
}
