/** Imports the entry points given as arguments, and fails if one so much as looks at a browser's global. */
import assert from 'node:assert/strict';

// three.js and Vite look for a window themselves, which is their business.
if (process.argv.includes('noisetile/three')) await import('three');
if (process.argv.includes('noisetile/tsl'))
  await Promise.all(['three', 'three/tsl', 'three/webgpu'].map((name) => import(name)));

const touched = [];
const globals = 'window document navigator location Image OffscreenCanvas Worker requestAnimationFrame';
for (const name of `${globals} HTMLCanvasElement WebGL2RenderingContext WebGLTexture`.split(' ')) {
  Object.defineProperty(globalThis, name, {
    configurable: true,
    get: () => void touched.push(new Error(name).stack),
  });
}
const before = Object.getOwnPropertyNames(globalThis);
for (const entry of process.argv.slice(2)) assert.notDeepEqual(Object.keys(await import(entry)), []);
assert.deepEqual(touched, []);
assert.deepEqual(Object.getOwnPropertyNames(globalThis), before);
