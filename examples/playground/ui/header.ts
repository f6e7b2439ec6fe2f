import { seedFrom } from 'noisetile';
import { materialFileOf } from '../model/code.js';
import { imagesOf } from '../model/images.js';
import type { State } from '../model/state.js';
import type { Store } from '../model/store.js';
import { openCodeDialog } from './code-dialog.js';
import { randomSeed } from './controls/seed.js';
import { el } from './dom.js';
import { download } from './download.js';
import { openExportDialog } from './export-dialog.js';
import { chooseFiles } from './files.js';
import type { Notices } from './notices.js';
import { fileName, messageOf } from './text.js';
import { button, iconButton } from './widgets.js';

/** The name, the history, the seed, and every way in and out. */
export function createHeader(store: Store, notices: Notices, copyLink: () => void): HTMLElement {
  const name = el('input', { class: 'name', 'aria-label': 'Name', maxlength: 60, spellcheck: 'false' });
  name.addEventListener('input', () => store.edit({ name: name.value }, { gesture: 'name' }));

  const seed = el('input', {
    'aria-label': 'Seed of the whole texture',
    title: 'A number or any text',
    spellcheck: 'false',
  });
  const typedSeed = () => seedFrom(seed.value.trim() || 0);
  seed.addEventListener('change', () => store.edit({ seed: typedSeed() }));
  const dice = iconButton(
    'Roll a new seed',
    () => store.edit({ seed: randomSeed(store.state.design.seed) }),
    'dice',
  );
  const undo = iconButton('Undo', store.undo, 'undo');
  const redo = iconButton('Redo', store.redo, 'redo');

  store.watch(
    ({ design, canUndo, canRedo }) => [design.name, design.seed, canUndo, canRedo],
    ({ design, canUndo, canRedo }) => {
      if (name.value !== design.name) name.value = design.name;
      if (!seed.value || typedSeed() !== design.seed) seed.value = String(design.seed);
      // Not `disabled`, which would drop the keyboard's focus at the last step.
      undo.ariaDisabled = String(!canUndo);
      redo.ariaDisabled = String(!canRedo);
      document.title = `${design.name} · noisetile playground`;
    },
  );

  return el(
    'header',
    { class: 'top' },
    el('h1', {}, el('span', { class: 'logo' }), el('span', { class: 'brand' }, 'noisetile')),
    name,
    el(
      'div',
      { class: 'history' },
      el('div', { class: 'seed' }, el('label', {}, 'Seed', seed), dice),
      undo,
      redo,
    ),
    el(
      'div',
      { class: 'ways' },
      button('Open', () => chooseFiles(), 'open', 'quiet'),
      button('Save', () => save(store.state, notices), 'save', 'quiet'),
      button('Copy link', copyLink, 'link', 'quiet'),
      button('Code', () => openCodeDialog(store.state), 'code', 'quiet'),
    ),
    button('Export', () => openExportDialog(store.state), 'download', 'primary'),
    notices.element,
  );
}

/** Saves the last valid design as one material file. */
function save({ good }: State, notices: Notices): void {
  try {
    const file = new File([materialFileOf(good)], `${fileName(good.name)}.noise.json`);
    const images = imagesOf(good.maps);
    download(file);
    notices.done(`Saved ${file.name}.${images.length ? ` Keep ${images.join(' and ')} beside it.` : ''}`);
  } catch (error) {
    notices.failed('This texture cannot be saved as a material.', messageOf(error));
  }
}
