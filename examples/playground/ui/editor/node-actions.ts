import type { Field } from 'noisetile';
import { replaceNode, setOption } from '../../model/edits.js';
import { isGenerator, isWrapper, layered, recast, starter, without, wrapped } from '../../model/recast.js';
import { adopted } from '../../model/reuse.js';
import { selectedNode, type State } from '../../model/state.js';
import type { Store } from '../../model/store.js';
import { inputsOf, nodeAt } from '../../model/tree.js';
import { pickNode } from './picker.js';

/** Lays a new or a reused node over the selected one. */
export function addLayer(store: Store): void {
  const node = selectedNode(store.state);
  pickNode(`Add a layer to ${node.type}`, store.state, {
    ofType: (type) => isGenerator(type) && layered(node, starter(type)),
    ofNode: (layer) => layered(node, layer),
    pick: (next) => replaceSelected(store, next),
  });
}

export function wrapNode(store: Store): void {
  const node = selectedNode(store.state);
  pickNode(`Wrap ${node.type} in`, store.state, {
    ofType: (type) => isWrapper(type) && wrapped(node, type),
    pick: (next) => replaceSelected(store, next),
  });
}

export function swapNode(store: Store): void {
  const node = selectedNode(store.state);
  pickNode(`Replace ${node.type} with`, store.state, {
    ofType: (type) => type.kind.type !== node.type && recast(node, type),
    ofNode: (other) => other,
    pick: (next) => replaceSelected(store, next),
  });
}

/** Lets the user put a node into an input of the selected one that is empty or holds a constant. */
export function plugInput(store: Store, key: string): void {
  const { design, path, together } = store.state;
  const node = selectedNode(store.state);
  pickNode(`Use a node for ${key}`, store.state, {
    ofType: (type) => isGenerator(type) && starter(type),
    ofNode: (input) => input,
    pick: (input) => store.edit(setOption(design, node, key, input, together), { path: [...path, key] }),
  });
}

export function copyNode(store: Store): void {
  store.set({ copied: selectedNode(store.state) });
}

/** Puts the copied node in the place of the selected one. */
export function pasteNode(store: Store): void {
  const { design, copied } = store.state;
  if (copied && canPaste(store.state)) replaceSelected(store, adopted(design, copied));
}

/** A node cannot take its own place, or go inside itself. */
export function canPaste({ design, map, path, copied }: State): boolean {
  return (
    !!copied && [...path, ''].every((_, depth) => nodeAt(design.maps[map], path.slice(0, depth)) !== copied)
  );
}

export function removeNode(store: Store): void {
  const { from, to, path } = removalOf(store.state) ?? {};
  if (from && to) store.edit(replaceNode(store.state.design, from, to), { path });
}

/** A node gives way to its main input. A leaf takes its parent with it, unless the parent can do without. */
export function removalOf(state: State) {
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

function replaceSelected(store: Store, next: Field): void {
  store.edit(replaceNode(store.state.design, selectedNode(store.state), next));
}
