import { unlink } from '../../model/edits.js';
import { nameNode, nameOf, nameProblem, usesOf } from '../../model/reuse.js';
import { sameCells } from '../../model/same-cells.js';
import { selectedNode } from '../../model/state.js';
import type { Store } from '../../model/store.js';
import { el, refuse } from '../dom.js';
import { button, iconButton, toggle } from '../widgets.js';
import {
  addLayer,
  canPaste,
  copyNode,
  pasteNode,
  removalOf,
  removeNode,
  swapNode,
  wrapNode,
} from './node-actions.js';

/** The selected node's type and name, where else it is used, and what can be done to it. */
export function createNodePanel(store: Store): HTMLElement {
  const type = el('h2');
  const name = el('input', {
    type: 'text',
    class: 'node-name',
    'aria-label': 'Name of the node',
    placeholder: 'Give it a name',
    spellcheck: 'false',
  });
  name.addEventListener('change', () => {
    const { design, problem } = store.state;
    const [node, text] = [selectedNode(store.state), name.value.trim()];
    const refusal = problem ? 'Mend the error in the recipe first.' : nameProblem(design, node, text);
    if (refusal) return refuse(name, refusal);
    store.edit(nameNode(design, node, text));
  });

  const copy = iconButton('Copy the node', () => copyNode(store), 'copy');
  const paste = iconButton('Paste in its place', () => pasteNode(store), 'paste');
  const solo = iconButton('Show this node alone', () => store.set({ solo: !store.state.solo }), 'eye');
  const remove = button('Remove', () => removeNode(store), 'remove');

  const uses = el('span');
  const separate = () => store.edit(unlink(store.state.design, store.state.map, store.state.path));
  const shared = el('p', { class: 'sharing' }, uses, button('Unlink', separate, undefined, 'link'));
  const together = toggle('Other nodes on these cells follow', (on) => store.set({ together: on }));

  store.watch(
    (state) => [state.design, state.map, state.path, state.solo, state.copied, state.together],
    (state) => {
      const node = selectedNode(state);
      const count = usesOf(state.design).get(node) ?? 1;
      type.textContent = node.type;
      name.value = nameOf(state.design, node) ?? '';
      uses.textContent = `Shared: edits apply in ${count} places.`;
      shared.hidden = count < 2;
      together.show(state.together);
      together.element.hidden = !sameCells(state.design, node).length;
      copy.ariaPressed = String(state.copied === node);
      paste.ariaDisabled = String(!canPaste(state));
      solo.ariaPressed = String(state.solo);
      remove.ariaDisabled = String(!removalOf(state));
      remove.title = removalOf(state) ? '' : 'Nothing could take its place. Replace it instead.';
    },
  );

  return el(
    'div',
    { class: 'node' },
    el('div', { class: 'line' }, type, name, copy, paste, solo),
    el(
      'div',
      { class: 'actions' },
      button('Add', () => addLayer(store), 'add'),
      button('Wrap', () => wrapNode(store), 'wrap'),
      button('Replace', () => swapNode(store), 'replace'),
      remove,
    ),
    shared,
    together.element,
  );
}
