import type { Field } from 'noisetile';
import { isValid } from '../../model/design.js';
import { matchOf } from '../../model/search.js';
import type { State } from '../../model/state.js';
import { el } from '../dom.js';
import { onArrows } from '../keys.js';
import { createThumbnail } from '../thumbnails.js';
import { openDialog } from '../widgets.js';
import { offersOf, type Offer, type Outcomes } from './offers.js';

/** Lets the user choose a node by its picture, or search for one. */
export function pickNode(
  heading: string,
  state: State,
  outcomes: Outcomes & { pick(field: Field): void },
): void {
  const cards: { offer: Offer; element: HTMLElement }[] = [];
  const sections = offersOf(state, outcomes).map(([name, offers]) =>
    el('section', {}, el('h3', {}, name), el('div', { class: 'offers' }, ...offers.map(createCard))),
  );
  const search = el('input', {
    type: 'search',
    'aria-label': 'Search nodes',
    placeholder: 'Search by name, or by what you want: rotate, invert, contrast, tint',
    autofocus: true,
  });
  const list = el('div', { class: 'body' }, ...sections);
  const dialog = openDialog(heading, 'picker', search, list);
  const listed = () => cards.map(({ element }) => element).filter(({ hidden }) => !hidden);

  function createCard(offer: Offer): HTMLElement {
    const { name, summary, field, look, isMinor } = offer;
    const thumbnail = createThumbnail(48);
    thumbnail.show(look, state.design.seed);
    const element = el(
      'button',
      {
        type: 'button',
        class: !isValid(field) && 'unfit',
        'aria-label': name,
        title: summary,
        hidden: isMinor,
      },
      thumbnail.element,
      el('b', {}, name),
      el('span', {}, summary),
    );
    element.addEventListener('click', () => {
      dialog.close();
      outcomes.pick(field);
    });
    cards.push({ offer, element });
    return element;
  }

  /** Shows what matches, and marks the best match, which Enter takes. */
  search.addEventListener('input', () => {
    const text = search.value.trim();
    const matches = cards.map(({ offer }) => matchOf(offer, text));
    const best = text ? matches.indexOf(Math.max(1, ...matches)) : -1;
    cards.forEach(({ offer, element }, i) => {
      element.hidden = text ? !matches[i] : !!offer.isMinor;
      element.classList.toggle('best', i === best);
    });
  });
  search.addEventListener('keydown', (event) => {
    if (event.key === 'Enter') list.querySelector<HTMLElement>('.best')?.click();
    else if (event.key === 'ArrowDown') listed()[0]?.focus();
    else return;
    event.preventDefault();
  });
  onArrows(list, listed);
}
