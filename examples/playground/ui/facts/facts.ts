import { factsOf, imageSeamsOf } from '../../model/design.js';
import { shownField } from '../../model/state.js';
import type { Store } from '../../model/store.js';
import { el, fill } from '../dom.js';
import { brief } from '../text.js';
import { createHistogram } from './histogram.js';
import { createParity } from './parity.js';

const IMAGE_SEAM = 'Seam in the image. Wrap it in seamless.';

/** What is true of the field on the stage. */
export function createFacts(store: Store, probe: HTMLElement): HTMLElement {
  const fact = (heading: string, body: HTMLElement) =>
    el('section', { 'aria-label': heading }, el('h2', {}, heading), body);
  return el(
    'div',
    { class: 'facts' },
    fact('Tiling', createPeriods(store)),
    fact('Histogram', createHistogram(store)),
    fact('Under the cursor', probe),
    fact('GPU and CPU', createParity(store)),
  );
}

/** For each axis its period, or why it does not tile. */
function createPeriods(store: Store): HTMLElement {
  const list = el('ul', { class: 'periods' });
  store.watch(
    (state) => [factsOf(shownField(state))],
    (state) => {
      const { period, seams } = factsOf(shownField(state));
      const rows = seams.map((seam, axis) => {
        const name = 'xyzw'[axis];
        const hasImageSeam = imageSeamsOf(shownField(state)).includes(name);
        const length = period[axis] === null ? 'no period' : `period ${fraction(period[axis])}`;
        let text = hasImageSeam ? IMAGE_SEAM : `Seamless, ${length}`;
        if (seam) text = `Seam, ${length}. ${seam.path}: ${seam.problem}`;
        return el(
          'li',
          { class: seam || hasImageSeam ? 'bad' : 'good' },
          el('b', {}, name),
          el('span', {}, text),
        );
      });
      fill(list, ...rows);
    },
  );
  return list;
}

function fraction(tiles: number): string {
  const times = Math.round(1 / tiles);
  return times > 1 && Math.abs(times * tiles - 1) < 1e-9 ? `1/${times}` : brief(tiles);
}
