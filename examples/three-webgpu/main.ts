import { brickWall } from 'noisetile/presets';
import { fieldNode, injectFields } from 'noisetile/tsl';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import * as THREE from 'three/webgpu';
import { water } from './fields.js';

// Without WebGPU, or with ?webgl in the address, the renderer falls back to WebGL2. The nodes work on both.
const canvas = document.querySelector('canvas')!;
const forceWebGL = new URLSearchParams(location.search).has('webgl');
export const renderer = await new THREE.WebGPURenderer({ canvas, antialias: true, forceWebGL }).init();

// A whole material, projected from three sides, so that the shape needs no UVs.
const knot = new THREE.Mesh(
  new THREE.TorusKnotGeometry(0.5, 0.2, 160, 32),
  new THREE.MeshStandardNodeMaterial(),
);
injectFields(knot.material, brickWall, { space: 'object-triplanar', repeat: 1.2, filter: true });
knot.position.y = 1;

// One field as a node, which works with any other.
const waves = fieldNode<'vec3'>(water, { space: 'world', repeat: 0.3 });
export const pool = new THREE.Mesh(
  new THREE.CircleGeometry(1.75, 96).rotateX(-Math.PI / 2),
  new THREE.MeshBasicNodeMaterial({ colorNode: waves }),
);

const sun = new THREE.DirectionalLight('#fff2dd', 3);
sun.position.set(-2, 3, 2.5);
const scene = new THREE.Scene().add(knot, pool, sun, new THREE.HemisphereLight('#dfe9ff', '#2f7f9a', 1.2));
scene.background = new THREE.Color('#1b1e24');

export const camera = new THREE.PerspectiveCamera(35, 1, 0.1, 100);
camera.position.set(0, 2.6, 5);
const controls = new OrbitControls(camera, canvas);
controls.target.setY(0.55);

const size = new THREE.Vector2();
await renderer.setAnimationLoop((milliseconds) => {
  const { clientWidth: width, clientHeight: height } = canvas;
  if (size.x !== width || size.y !== height) {
    size.set(width, height);
    renderer.setDrawingBufferSize(width, height, Math.min(devicePixelRatio, 2));
    camera.aspect = width / height;
    camera.updateProjectionMatrix();
  }
  waves.setParams({ time: milliseconds / 12_000 });
  knot.rotation.y = milliseconds / 6000;
  controls.update();
  renderer.render(scene, camera);
});
