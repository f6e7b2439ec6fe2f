import type { Store } from '../model/store.js';
import type { Mode } from '../model/view.js';
import { dragged, homeCamera, zoomed, type Camera } from '../render/camera.js';
import { createPreview } from '../render/preview.js';
import { sceneOf, type Scene } from '../render/scene.js';
import { el, say } from './dom.js';
import { onGestures } from './gestures.js';
import { createViewOptions } from './view-options.js';
import { button, iconButton, segments, type Choice } from './widgets.js';

const MODES: Choice<Mode>[] = [
  { value: 'tile', label: 'Tile', icon: 'tile' },
  { value: 'repeat', label: '3 × 3', icon: 'repeat' },
  { value: 'shifted', label: 'Shifted', icon: 'shifted' },
  { value: 'plane', label: 'Plane', icon: 'plane' },
  { value: 'sphere', label: 'Sphere', icon: 'sphere' },
  { value: 'torus', label: 'Torus', icon: 'torus' },
  { value: 'ground', label: 'Ground', icon: 'ground' },
];

/** The ground's shader is slow to compose, so it waits for a pause in the edits. */
const GROUND_PAUSE_MILLISECONDS = 150;

/** The picture and its view controls. `probe` is told the point of the field under the cursor. */
export function createStage(store: Store, probe: (point?: readonly number[]) => void): HTMLElement {
  const canvas = el('canvas', {
    tabindex: 0,
    role: 'application',
    'aria-label': 'Preview. Arrow keys pan or orbit, plus and minus zoom, 0 resets.',
  });
  const trouble = el('p', { class: 'trouble', role: 'alert', hidden: true });
  const mode = () => store.state.view.mode;
  const size = () => canvas.getBoundingClientRect();
  let camera = homeCamera(mode());
  let scene: Scene | undefined;

  const preview = createPreview(canvas, {
    probe,
    scene: () => (scene ??= sceneOf(store.state)),
    camera: () => camera,
    report(status) {
      canvas.ariaBusy = String(status.busy);
      say(trouble, status.trouble);
    },
  });
  const look = (next: Camera) => {
    camera = next;
    preview.invalidate();
  };
  const reset = () => look(homeCamera(mode()));

  onGestures(canvas, {
    reset,
    point: preview.point,
    drag: (by) => look(dragged(camera, mode(), size(), by)),
    zoom: (factor, about) => look(zoomed(camera, mode(), size(), factor, about)),
  });
  new ResizeObserver(preview.invalidate).observe(canvas);

  const solo = button('One node alone: show the whole', () => store.set({ solo: false }), 'eye');
  store.watch(
    (state) => [state.solo],
    (state) => (solo.hidden = !state.solo),
  );

  let drawnMaps = store.state.good.maps;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function redraw(): void {
    [scene, drawnMaps] = [undefined, store.state.good.maps];
    preview.invalidate();
  }

  const modes = segments<Mode>('View', (chosen) => store.setView({ mode: chosen }));
  store.watch(
    ({ good, map, path, solo, panel, view, images }) => [good, map, path, solo, panel, view, images],
    ({ good, view }) => {
      clearTimeout(timer);
      if (view.mode !== 'ground' || good.maps === drawnMaps || !scene?.ground) return redraw();
      canvas.ariaBusy = 'true';
      timer = setTimeout(redraw, GROUND_PAUSE_MILLISECONDS);
    },
  );
  store.watch(
    ({ view }) => [view.mode],
    ({ view }) => {
      modes.show(view.mode, MODES);
      probe();
      reset();
    },
  );

  return el(
    'section',
    { class: 'stage', 'aria-label': 'Preview' },
    el('div', { class: 'modes' }, modes.element),
    el('div', { class: 'picture' }, canvas, trouble, solo, iconButton('Reset the view', reset, 'fit')),
    createViewOptions(store),
  );
}
