import { isSeed } from '../model/link.js';
import type { Store } from '../model/store.js';
import { openCodeDialog } from './code-dialog.js';
import { randomSeed } from './controls/seed.js';
import { el } from './dom.js';
import { openExportDialog } from './export-dialog.js';
import { chooseFiles } from './files.js';
import type { Notices } from './notices.js';
import { button, iconButton } from './widgets.js';

/** The name, the history, the seed, and every way in and out. */
export function createHeader(store: Store, notices: Notices, copyLink: () => void): HTMLElement {
  const name = el('input', { class: 'name', 'aria-label': 'Name', maxlength: 60, spellcheck: 'false' });
  name.addEventListener('input', () => store.edit({ name: name.value }, { gesture: 'name' }));

  const seed = el('input', { type: 'number', 'aria-label': 'Seed of the whole texture' });
  seed.addEventListener('change', () => {
    if (!isSeed(seed.valueAsNumber)) return notices.failed('That is no seed.', 'Use a 32-bit whole number.');
    notices.clear();
    store.edit({ seed: seed.valueAsNumber });
  });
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
      seed.value = String(design.seed);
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
      button('Copy link', copyLink, 'link', 'quiet'),
      button('Code', () => openCodeDialog(store.state), 'code', 'quiet'),
    ),
    button('Export', () => openExportDialog(store.state), 'download', 'primary'),
    notices.element,
  );
}
