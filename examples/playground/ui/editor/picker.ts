import { NODE_GROUPS, nodeTypes, type Field, type NodeType } from 'noisetile';
import { isValid } from '../../model/design.js';
import { el } from '../dom.js';
import { onArrows } from '../keys.js';
import { prose } from '../text.js';
import { createThumbnail } from '../thumbnails.js';
import { openDialog } from '../widgets.js';

/** Offers every node type of which `make` makes something, each with a picture of the outcome. */
export function pickNode(
  heading: string,
  seed: number,
  make: (type: NodeType) => Field | false,
  pick: (field: Field) => void,
): void {
  const offers = nodeTypes().flatMap((type) => {
    const field = make(type);
    return field ? [{ type, card: createCard(type, field) }] : [];
  });
  const sections = Object.entries(NODE_GROUPS).map(([group, name]) => {
    const cards = offers.filter(({ type }) => type.group === group).map(({ card }) => card);
    return el('section', {}, el('h3', {}, name), el('div', { class: 'offers' }, ...cards));
  });
  const search = el('input', {
    type: 'search',
    'aria-label': 'Search nodes',
    placeholder: 'Search nodes',
    autofocus: true,
  });
  const list = el('div', { class: 'body' }, ...sections);
  const dialog = openDialog(heading, 'picker', search, list);
  const listed = () => offers.filter(({ card }) => !card.hidden);
  const query = () => search.value.trim().toLowerCase();

  function createCard({ kind, summary }: NodeType, field: Field): HTMLElement {
    const thumbnail = createThumbnail(48);
    thumbnail.show(field, seed);
    const onclick = () => {
      dialog.close();
      pick(field);
    };
    const attributes = {
      type: 'button',
      class: !isValid(field) && 'unfit',
      'aria-label': kind.type,
      title: prose(summary),
      onclick,
    };
    return el(
      'button',
      attributes,
      thumbnail.element,
      el('b', {}, kind.type),
      el('span', {}, prose(summary)),
    );
  }

  search.addEventListener('input', () => {
    for (const { type, card } of offers)
      card.hidden = !`${type.kind.type} ${type.summary}`.toLowerCase().includes(query());
  });
  search.addEventListener('keydown', (event) => {
    const best = listed().find(({ type }) => type.kind.type.startsWith(query())) ?? listed()[0];
    if (event.key === 'Enter') best?.card.click();
    else if (event.key === 'ArrowDown') listed()[0]?.card.focus();
    else return;
    event.preventDefault();
  });
  onArrows(list, () => listed().map(({ card }) => card));
}
