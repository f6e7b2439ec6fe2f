import { parseRecipe, RECIPE_SIZE_LIMIT } from 'noisetile';
import { createDesign, unseeded, type Design } from '../model/design.js';
import { setOption } from '../model/edits.js';
import { mapNameFor } from '../model/extra-maps.js';
import { imageName } from '../model/images.js';
import { selectedNode } from '../model/state.js';
import type { Store } from '../model/store.js';
import { countUses } from '../model/tree.js';
import { el } from './dom.js';
import { loadImage, recallImages } from './image-files.js';
import type { Notices } from './notices.js';
import { messageOf } from './text.js';

const chooser = el('input', { type: 'file', multiple: true, hidden: true });

/** Asks for files, which are then opened as if they had been dropped. */
export function chooseFiles(accept = '.json,.jsonc,image/*'): void {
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
      const design = recipes.length ? await designOf(recipes) : undefined;
      if (design) await recallImages(design);
      store.set({ images: store.state.images + 1 });
      if (design) store.edit(design, { map: '', path: [] });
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

/** One recipe is one map. Several, such as `rock-color.json` and `rock-height.json`, are the maps of a material. */
async function designOf(files: File[]): Promise<Design> {
  // One byte over the limit is enough for a huge file to be refused.
  const read = async (file: File) => parseRecipe(await file.slice(0, RECIPE_SIZE_LIMIT + 1).arrayBuffer());
  const fields = await Promise.all(files.map((file) => named(file, read(file))));
  const parts = fields.map(unseeded);
  const seed = parts.every((part) => part.seed === parts[0].seed) ? parts[0].seed : 0;
  const stems = files.map(({ name }) => stemOf(name));
  const endings = stems.map((stem) => stem.split(/[-_. ]/).at(-1) || stem);
  const names =
    files.length === 1 ? [mapNameFor(fields[0])] : new Set(endings).size < files.length ? stems : endings;
  const maps = names.map((name, i) => [name, seed ? parts[i].source : fields[i]]);
  const name = files.length === 1 ? stems[0] : stems[0].replace(/[-_. ][^-_. ]*$/, '');
  return createDesign(name, Object.fromEntries(maps), seed);
}

/** Gives an image to the selected image node, or to the design's first. With none, it starts a design of its own. */
function useImage(store: Store, src: string): void {
  const { maps } = store.state.design;
  const selected = selectedNode(store.state);
  const nodes = [selected, ...countUses(Object.values(maps)).keys()].filter(({ type }) => type === 'image');
  const field = { type: 'image', src };
  if (!nodes.length)
    return store.edit(createDesign(stemOf(src), { [mapNameFor(field)]: field }), { path: [] });
  const wanted =
    selected.type === 'image' ? imageName(selected) === src : nodes.some((node) => imageName(node) === src);
  if (!wanted) store.edit({ maps: setOption(maps, nodes[0], 'src', src) });
}

function stemOf(name: string): string {
  return name.replace(/(\.noise)?\.\w+$/, '') || name;
}

function named<T>(file: File, work: Promise<T>): Promise<T> {
  return work.catch((error) => Promise.reject(new Error(`${file.name}: ${messageOf(error)}`)));
}
