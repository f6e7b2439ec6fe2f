import { isShape } from '../model/view.js';
import { fieldPoint, type Camera, type Point } from './camera.js';
import { createPainter, type Painter } from './painter.js';
import type { Scene } from './scene.js';

/** What the preview shows, which it asks for whenever it is ready for more, and what it finds. */
export interface PreviewHost {
  scene(): Scene;
  camera(): Camera;
  /** `trouble` says why the canvas does not show the scene. */
  report(status: { busy: boolean; trouble?: string }): void;
  /** The point of the field under the cursor. Its z, if it has one, counts from the slice. */
  probe(point?: readonly number[]): void;
}

export interface Preview {
  /** The scene, the camera or the canvas's size has changed. */
  invalidate(): void;
  point(at: Point): void;
}

const NO_WEBGL =
  'This browser gives no WebGL2, so there is no preview. Thumbnails and export work without it.';
const LOST =
  'The browser took the graphics context away. Your work is safe, and the picture returns with it.';

/** Keeps a canvas up to date. It draws only while there is something new, and starts afresh after a lost context. */
export function createPreview(canvas: HTMLCanvasElement, host: PreviewHost): Preview {
  const gl = canvas.getContext('webgl2', { preserveDrawingBuffer: true });
  let painter: Painter | null = gl && createPainter(gl);
  let cursor: Point | undefined;
  let [dirty, running] = [false, false];

  async function run(): Promise<void> {
    dirty = true;
    if (running) return;
    running = true;
    host.report({ busy: true });
    // Changes that come in one task are drawn together.
    await Promise.resolve();
    let trouble: string | undefined;
    while (dirty && painter && !gl?.isContextLost()) {
      [dirty, trouble] = [false, undefined];
      await step(painter).catch((error: Error) => (trouble = error.message));
    }
    running = false;
    host.report({ busy: false, trouble: !gl ? NO_WEBGL : gl.isContextLost() ? LOST : trouble });
  }

  async function step(current: Painter): Promise<void> {
    const [scene, camera, at] = [host.scene(), host.camera(), cursor];
    cursor = undefined;
    if (await current.step(scene, camera)) dirty = true;
    if (at && isShape(scene.view.mode)) host.probe(await current.pick(scene, camera, at));
  }

  canvas.addEventListener('webglcontextlost', (event) => {
    event.preventDefault();
    painter = null;
    host.report({ busy: false, trouble: LOST });
  });
  canvas.addEventListener('webglcontextrestored', () => {
    painter = gl && createPainter(gl);
    host.report({ busy: true });
    void run();
  });

  return {
    invalidate: () => void run(),
    point(at) {
      const { mode } = host.scene().view;
      // The ground is another, endless version of the field, so the tile's values do not apply to it.
      if (mode === 'ground') return;
      if (!isShape(mode))
        return host.probe(fieldPoint(host.camera(), mode, canvas.getBoundingClientRect(), at));
      cursor = at;
      void run();
    },
  };
}
