import type { Store } from '../../model/store.js';
import { el } from '../dom.js';
import { segments } from '../widgets.js';
import { createInspector } from './inspector.js';
import { createJsonView } from './json-view.js';
import { createMapTabs } from './map-tabs.js';
import { createNodeActions } from './node-actions.js';
import { createTree } from './tree.js';

const FORMS = [
  { value: 'tree', label: 'Tree' },
  { value: 'json', label: 'JSON' },
];

/** The recipe, as a tree with controls or as JSON. */
export function createEditor(store: Store): HTMLElement {
  const tree = el(
    'div',
    { class: 'tree-view' },
    createTree(store),
    createNodeActions(store),
    createInspector(store),
  );
  const json = createJsonView(store);
  const forms = segments('Show the recipe as', show);

  function show(form: string): void {
    forms.show(form, FORMS);
    tree.hidden = form !== 'tree';
    json.hidden = form !== 'json';
  }

  show('tree');
  const head = el('header', {}, el('h2', {}, 'Recipe'), forms.element);
  return el('section', { class: 'editor', 'aria-label': 'Recipe' }, head, createMapTabs(store), tree, json);
}
