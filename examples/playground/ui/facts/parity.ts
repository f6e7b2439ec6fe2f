import { createBaker } from 'noisetile';
import { withImages } from '../../model/images.js';
import { asShown, shownField, shownKey, type State } from '../../model/state.js';
import type { Store } from '../../model/store.js';
import { background } from '../../work/remote.js';
import { el, fill } from '../dom.js';
import { brief, messageOf } from '../text.js';
import { button, openDialog } from '../widgets.js';

const SIZE = 128;

/** On request, bakes the field on this GPU and on the CPU, and shows where they differ. */
export function createParity(store: Store): HTMLElement {
  const result = el('div', { class: 'verdict', role: 'status' });
  const compare = button('Compare', () => void run());
  let current: object | undefined;

  async function run(): Promise<void> {
    const mine = (current = {});
    fill(result, el('p', { class: 'faint' }, 'Baking on both…'));
    const parts = await verdict(store.state).catch((error) => [el('p', { class: 'bad' }, messageOf(error))]);
    if (mine === current) fill(result, ...parts);
  }

  store.watch(shownKey, () => {
    current = undefined;
    fill(result);
  });
  return el('div', { class: 'parity' }, result, compare);
}

async function verdict(state: State): Promise<HTMLElement[]> {
  const { field, options } = asShown(shownField(state), state);
  const baker = createBaker();
  const { renderer } = baker;
  const image = await baker.bake(withImages(field), { ...options, size: SIZE }).finally(baker.dispose);
  const { ok, maxError, tolerance, beyond, heat } = await background().run('parity', {
    field,
    options,
    image,
  });

  const enlarge = () => {
    const scale = `From black at ${brief(tolerance / 1000)} through blue and magenta to white at the tolerance, ${brief(tolerance)}.`;
    const notes = [scale, `${SIZE} × ${SIZE} texels on ${renderer}`].map((text) =>
      el('p', { class: 'faint' }, text),
    );
    openDialog('Where GPU and CPU differ', 'heat', el('div', { class: 'body' }, canvasOf(heat), ...notes));
  };
  const judged = ok ? (beyond ? 'Only rounding' : 'They agree') : 'They differ';
  return [
    el('button', { type: 'button', 'aria-label': 'Enlarge the heat map', onclick: enlarge }, canvasOf(heat)),
    el('p', {}, el('b', { class: ok ? 'good' : 'bad' }, judged), `max ${brief(maxError)}`),
  ];
}

function canvasOf(heat: ImageData): HTMLElement {
  const canvas = el('canvas', { width: SIZE, height: SIZE, role: 'img', 'aria-label': 'Heat map' });
  canvas.getContext('2d', { willReadFrequently: true })?.putImageData(heat, 0, 0);
  return canvas;
}
