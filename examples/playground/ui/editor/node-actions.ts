import type { Field, NodeType } from 'noisetile';
import { replaceNode, setOption } from '../../model/edits.js';
import { inputNames, layered, recast, starter, without, wrapped } from '../../model/recast.js';
import { selectedNode, type State } from '../../model/state.js';
import type { Store } from '../../model/store.js';
import { countUses, inputsOf, nodeAt, withOption } from '../../model/tree.js';
import { el, fill } from '../dom.js';
import { button, iconButton } from '../widgets.js';
import { pickNode } from './picker.js';

const isGenerator = (type: NodeType) => !inputNames(type).length || type.group === 'fractal';

/** The selected node's name, and what can be done to it. */
export function createNodeActions(store: Store): HTMLElement {
  const swap = (heading: string, make: (node: Field, type: NodeType) => Field | false) => () => {
    const node = selectedNode(store.state);
    const put = (next: Field) => store.edit({ maps: replaceNode(store.state.design.maps, node, next) });
    pickNode(heading.replace('…', node.type), store.state.design.seed, (type) => make(node, type), put);
  };
  const add = swap('Add a layer to …', (node, type) => isGenerator(type) && layered(node, starter(type)));
  const wrap = swap('Wrap … in', (node, type) => inputNames(type).length > 0 && wrapped(node, type));
  const replace = swap('Replace … with', (node, type) => type.kind.type !== node.type && recast(node, type));
  const remove = button('Remove', () => removeNode(store), 'remove');
  const solo = iconButton('Show this node alone', () => store.set({ solo: !store.state.solo }), 'eye');
  const name = el('h2');
  const twins = el('span', { class: 'twins' });
  const unlink = button('Unlink', () => unlinkNode(store), undefined, 'link');

  store.watch(
    (state) => [state.design.maps, state.map, state.path, state.solo],
    (state) => {
      const node = selectedNode(state);
      const uses = countUses(Object.values(state.design.maps)).get(node) ?? 1;
      name.textContent = node.type;
      if (uses < 2) fill(twins);
      else if (twins.firstChild) twins.firstChild.textContent = `Edits apply in ${uses} places.`;
      else fill(twins, `Edits apply in ${uses} places.`, unlink);
      solo.ariaPressed = String(state.solo);
      remove.ariaDisabled = String(!removal(state));
      remove.title = removal(state) ? '' : 'Nothing could take its place. Replace it instead.';
    },
  );

  const actions = [
    button('Add', add, 'add'),
    button('Wrap', wrap, 'wrap'),
    button('Replace', replace, 'replace'),
    remove,
  ];
  return el(
    'div',
    { class: 'node' },
    el('div', { class: 'line' }, name, twins, solo),
    el('div', { class: 'actions' }, ...actions),
  );
}

/** Lets the user put a node into an input of the selected one that is empty or holds a constant. */
export function plugInput(store: Store, key: string): void {
  const { design, path } = store.state;
  const node = selectedNode(store.state);
  const put = (input: Field) =>
    store.edit({ maps: setOption(design.maps, node, key, input) }, { path: [...path, key] });
  pickNode(`Use a node for ${key}`, design.seed, (type) => isGenerator(type) && starter(type), put);
}

export function removeNode(store: Store): void {
  const { from, to, path } = removal(store.state) ?? {};
  if (from && to) store.edit({ maps: replaceNode(store.state.design.maps, from, to) }, { path });
}

/** A node gives way to its main input. A leaf takes its parent with it, unless the parent can do without. */
function removal(state: State) {
  const { design, map, path } = state;
  const node = selectedNode(state);
  const [input] = inputsOf(node);
  if (input) return { from: node, to: input[1], path };
  for (let depth = path.length - 1; depth >= 0; depth--) {
    const parent = nodeAt(design.maps[map], path.slice(0, depth));
    const to = without(parent, path[depth]);
    if (to) return { from: parent, to, path: path.slice(0, depth) };
  }
  return undefined;
}

/** Gives this place a copy of its own, which edits of its twins no longer reach. */
function unlinkNode(store: Store): void {
  const { design, map, path } = store.state;
  const copy = { ...selectedNode(store.state) };
  const parent = nodeAt(design.maps[map], path.slice(0, -1));
  const key = path.at(-1);
  store.edit({
    maps: key
      ? replaceNode(design.maps, parent, withOption(parent, key, copy))
      : { ...design.maps, [map]: copy },
  });
}
