import { missingMaps } from '../../model/extra-maps.js';
import type { Store } from '../../model/store.js';
import { el, fill } from '../dom.js';
import { title } from '../text.js';
import { segments } from '../widgets.js';

const REMOVE = 'remove';

/** The maps of the material, and a menu that adds or removes one. */
export function createMapTabs(store: Store): HTMLElement {
  const tabs = segments('Map', (map) => store.set({ map, path: [] }), 'tabs');
  const menu = el('select', {
    class: 'map-menu',
    'aria-label': 'Add or remove a map',
    title: 'Add or remove a map',
  });

  menu.addEventListener('change', () => {
    const { design, good, map } = store.state;
    const kept = Object.entries(design.maps).filter(([name]) => menu.value !== REMOVE || name !== map);
    const added = missingMaps(good.maps).filter(([name]) => name === menu.value);
    store.edit(
      { maps: Object.fromEntries([...kept, ...added]) },
      { map: added[0]?.[0] ?? kept[0][0], path: [] },
    );
  });

  store.watch(
    ({ design, map, problem }) => [Object.keys(design.maps).join(), map, !problem],
    ({ design, map, problem }) => {
      const names = Object.keys(design.maps);
      tabs.show(
        map,
        names.map((value) => ({ value, label: title(value) })),
      );
      const missing = problem ? [] : missingMaps(design.maps);
      fill(
        menu,
        el('option', { hidden: true, value: '' }, '±'),
        ...missing.map(([value]) => el('option', { value }, `Add a ${value} map`)),
        names.length > 1 && el('option', { value: REMOVE }, `Remove the ${map} map`),
      );
      menu.value = '';
    },
  );
  return el('div', { class: 'maps' }, tabs.element, menu);
}
