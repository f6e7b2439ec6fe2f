import { createSampler, type Sampler } from 'noisetile';
import { factsOf } from '../../model/design.js';
import { withImages } from '../../model/images.js';
import { asShown, shownField, shownKey } from '../../model/state.js';
import { hexOf } from '../../model/stops.js';
import type { Store } from '../../model/store.js';
import { el, fill } from '../dom.js';
import type { Control } from '../widgets.js';

/** The CPU sampler's value at a point, whose z counts from the slice. It follows edits while the cursor rests. */
export function createProbe(store: Store): Control<readonly number[] | undefined> {
  const element = el('div', { class: 'probe' });
  let sampler: Sampler | undefined;
  let last: readonly number[] | undefined;

  function show(point: typeof last): void {
    last = point;
    if (!point) return fill(element, el('p', { class: 'faint' }, 'Point at the picture.'));
    const { state } = store;
    const { dimensions, content } = factsOf(shownField(state));
    const [u, v, z] = [point[0], point[1], state.view.z + (point[2] ?? 0)];
    sampler ??= createSampler(withImages(asShown(shownField(state), state).field));
    const values = [sampler(u, v, z, state.view.w)].flat();
    fill(
      element,
      el('output', { 'aria-live': 'off' }, figures(values).join('  ')),
      el('p', { class: 'faint' }, `at ${figures(dimensions > 2 ? [u, v, z] : [u, v]).join(', ')}`),
      content === 'color' && values.length > 2 && swatch(hexOf(values)),
    );
  }

  store.watch(shownKey, () => {
    sampler = undefined;
    show(last);
  });
  return { element, show };
}

function figures(values: readonly number[]): string[] {
  return values.map((value) => value.toFixed(3));
}

function swatch(hex: string): HTMLElement {
  const chip = el('span', { class: 'swatch' });
  chip.style.background = hex;
  return el('p', { class: 'line faint' }, chip, hex);
}
