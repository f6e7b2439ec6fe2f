import type { Panel } from '../../model/state.js';
import type { Store } from '../../model/store.js';
import { el } from '../dom.js';
import { segments, type Choice } from '../widgets.js';
import { createControlsPanel } from './controls-panel.js';
import { createInspector } from './inspector.js';
import { createJsonView } from './json-view.js';
import { createMapTabs } from './map-tabs.js';
import { createNodePanel } from './node-panel.js';
import { createTree } from './tree.js';

const PANELS: Choice<Panel>[] = [
  { value: 'controls', label: 'Controls' },
  { value: 'nodes', label: 'Nodes' },
  { value: 'json', label: 'JSON' },
];

/** The design as its controls, as a tree of nodes, or as JSON. */
export function createEditor(store: Store): HTMLElement {
  const views: Record<Panel, HTMLElement> = {
    controls: createControlsPanel(store),
    nodes: el(
      'div',
      { class: 'tree-view' },
      createTree(store),
      createNodePanel(store),
      createInspector(store),
    ),
    json: createJsonView(store),
  };
  const panels = segments<Panel>('Show the recipe as', (panel) => store.set({ panel }));
  store.watch(
    ({ panel }) => [panel],
    ({ panel }) => {
      panels.show(panel, PANELS);
      for (const [name, view] of Object.entries(views)) view.hidden = name !== panel;
    },
  );
  return el(
    'section',
    { class: 'editor', 'aria-label': 'Recipe' },
    el('header', {}, panels.element),
    createMapTabs(store),
    ...Object.values(views),
  );
}
