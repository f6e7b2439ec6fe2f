import type { Field } from 'noisetile';
import { createDesign, factsOf, isValid } from '../model/design.js';
import { replaceNode } from '../model/edits.js';
import { mapNameFor } from '../model/extra-maps.js';
import { imageName } from '../model/images.js';
import { selectedNode } from '../model/state.js';
import type { Store } from '../model/store.js';
import { countUses, withOption } from '../model/tree.js';
import { el } from './dom.js';
import { loadImage } from './image-files.js';
import type { Notices } from './notices.js';
import { named, readDesign, stemOf } from './open-design.js';
import { messageOf } from './text.js';

const chooser = el('input', { type: 'file', multiple: true, hidden: true });

/** Asks for files, which are then opened as if they had been dropped. */
export function chooseFiles(accept = '.json,.jsonc,.zip,image/*'): void {
  chooser.accept = accept;
  chooser.click();
}

/** Opens the recipes and images that are dropped anywhere on the page. Returns the hidden file input. */
export function connectFiles(store: Store, notices: Notices): HTMLElement {
  async function open(files: File[]): Promise<void> {
    const images = files.filter(({ type }) => type.startsWith('image/'));
    const recipes = files.filter((file) => !images.includes(file));
    try {
      for (const file of images) await named(file, loadImage(file));
      const design = recipes.length ? await readDesign(recipes) : undefined;
      store.set({ images: store.state.images + 1 });
      if (design) store.open(design);
      else if (images.length) useImage(store, images[0].name);
      notices.clear();
    } catch (error) {
      notices.failed('This file does not open.', messageOf(error));
    }
  }

  const highlight = (on: boolean) => document.body.classList.toggle('dropping', on);
  const holdsFiles = (event: DragEvent) => !!event.dataTransfer?.types.includes('Files');
  addEventListener('dragover', (event) => {
    if (highlight(holdsFiles(event))) event.preventDefault();
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || highlight(false));
  addEventListener('drop', (event) => {
    highlight(false);
    if (!holdsFiles(event)) return;
    event.preventDefault();
    void open([...(event.dataTransfer?.files ?? [])]);
  });
  chooser.addEventListener('change', () => {
    void open([...(chooser.files ?? [])]);
    chooser.value = '';
  });
  return chooser;
}

/** Gives an image to the selected image node, or to the design's first. With none, it starts a design of its own. */
function useImage(store: Store, src: string): void {
  const { design } = store.state;
  const selected = selectedNode(store.state);
  const nodes = [selected, ...countUses(Object.values(design.maps)).keys()].filter(
    ({ type }) => type === 'image',
  );
  const field = { type: 'image', src };
  if (!nodes.length) return store.open(createDesign(stemOf(src), { [mapNameFor(field)]: field }));
  const wanted =
    selected.type === 'image' ? imageName(selected) === src : nodes.some((node) => imageName(node) === src);
  if (!wanted) store.edit(replaceNode(design, nodes[0], withSource(nodes[0], src)));
}

/** Options that only stated what the old file holds are left behind. */
function withSource(node: Field, src: string): Field {
  const bare = { type: 'image', src: node.src };
  const stated = isValid(bare)
    ? (['content', 'channels'] as const).filter((key) => node[key] === factsOf(bare)[key])
    : [];
  return stated.reduce((result, key) => withOption(result, key, undefined), withOption(node, 'src', src));
}
