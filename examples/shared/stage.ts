import { NeutralToneMapping, PerspectiveCamera, Scene, Vector2, WebGLRenderer } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

const canvas = document.querySelector('canvas')!;

// What every three.js example needs, and that has nothing to do with noise.
export const renderer = new WebGLRenderer({ canvas, antialias: true });
export const scene = new Scene();
export const camera = new PerspectiveCamera(35, 1, 0.1, 100);
export const controls = new OrbitControls(camera, canvas);
renderer.toneMapping = NeutralToneMapping;

/** Draws the scene in every frame, after `update`. */
export function animate(update: (seconds: number) => void): void {
  const size = new Vector2();
  renderer.setAnimationLoop((time) => {
    const { clientWidth: width, clientHeight: height } = canvas;
    if (size.x !== width || size.y !== height) {
      size.set(width, height);
      renderer.setDrawingBufferSize(width, height, Math.min(devicePixelRatio, 2));
      camera.aspect = width / height;
      camera.zoom = Math.min(1, camera.aspect / 1.6);
      camera.updateProjectionMatrix();
    }
    update(time / 1000);
    controls.update();
    renderer.render(scene, camera);
  });
}
