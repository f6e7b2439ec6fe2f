import { STARTERS } from '../model/starters.js';
import type { Store } from '../model/store.js';
import { el } from './dom.js';
import { onArrows } from './keys.js';
import { createThumbnail } from './thumbnails.js';

/** The presets. Picking one is a step of undo like any other, so no work is lost by it. */
export function createGallery(store: Store): HTMLElement {
  const cards = STARTERS.map(({ design, summary, look }) => {
    const thumbnail = createThumbnail(96);
    thumbnail.show(look);
    const onclick = () => {
      store.open(design);
      store.setView({ phase: 0, channel: 'rgb' });
    };
    return el(
      'button',
      { type: 'button', title: summary, onclick },
      thumbnail.element,
      el('span', {}, design.name),
    );
  });

  store.watch(
    ({ design }) => [design.name],
    ({ design }) => {
      const current = STARTERS.findIndex((starter) => starter.design.name === design.name);
      cards.forEach((card, i) => {
        card.ariaCurrent = String(i === current);
        card.tabIndex = i === Math.max(current, 0) ? 0 : -1;
      });
    },
  );

  const list = el('div', { class: 'cards', role: 'toolbar', 'aria-label': 'Presets' }, ...cards);
  onArrows(list, () => cards);
  // On a phone the cards are one row, in which the first preset may lie out of sight.
  requestAnimationFrame(() => {
    const card = list.querySelector<HTMLElement>('[aria-current=true]');
    if (card) list.scrollLeft = card.offsetLeft - (list.clientWidth - card.offsetWidth) / 2;
  });
  return el('section', { class: 'gallery' }, el('h2', {}, 'Presets'), list);
}
