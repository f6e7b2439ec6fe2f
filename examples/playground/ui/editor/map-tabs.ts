import { withMap } from '../../model/edits.js';
import { addMap, missingMaps } from '../../model/extra-maps.js';
import { hasDerivedNormal, ownMaps } from '../../model/material.js';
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
    const { design, map } = store.state;
    if (menu.value === REMOVE) store.edit(withMap(design, map, undefined), { path: [] });
    else store.edit(addMap(design, menu.value), { map: menu.value, path: [] });
    store.set({ panel: store.state.panel === 'json' ? 'json' : 'nodes' });
  });

  store.watch(
    ({ design, map, problem }) => [Object.keys(design.maps).join(), map, !problem, hasDerivedNormal(design)],
    ({ design, map, problem }) => {
      const names = Object.keys(design.maps);
      tabs.show(
        map,
        names.map((value) => ({ value, label: title(value) })),
      );
      const missing = problem ? [] : missingMaps(design);
      const own = Object.keys(ownMaps(design));
      // A material with a height always has a normal map.
      const verb = map === 'normal' && design.isMaterial && design.maps.height ? 'Reset' : 'Remove';
      fill(
        menu,
        el('option', { hidden: true, value: '' }, '±'),
        ...missing.map((value) =>
          el('option', { value }, `Add ${/^[eo]/.test(value) ? 'an' : 'a'} ${value} map`),
        ),
        own.length > 1 && own.includes(map) && el('option', { value: REMOVE }, `${verb} the ${map} map`),
      );
      menu.value = '';
    },
  );
  return el('div', { class: 'maps' }, tabs.element, menu);
}
