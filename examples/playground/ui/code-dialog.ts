import { glslOf, materialFileOf, recipeOf, wgslOf } from '../model/code.js';
import type { Design } from '../model/design.js';
import { goodMapName, type State } from '../model/state.js';
import { typeScriptOf } from '../model/typescript.js';
import { el } from './dom.js';
import { download } from './download.js';
import { fileName, messageOf } from './text.js';
import { button, openDialog, segments } from './widgets.js';

interface Language {
  readonly label: string;
  readonly ending: string;
  readonly note: string;
  /** The code of one map or, with no `map`, of all. */
  write(design: Design, map?: string): string | Promise<string>;
}

const LANGUAGES: Readonly<Record<string, Language>> = {
  glsl: { label: 'GLSL', ending: 'glsl', note: 'A function for any GLSL ES 3.00 shader.', write: glslOf },
  wgsl: { label: 'WGSL', ending: 'wgsl', note: 'A function for any WebGPU shader.', write: wgslOf },
  ts: {
    label: 'TypeScript',
    ending: 'ts',
    note: 'Every map, built with noisetile.',
    write: (design) => typeScriptOf(design),
  },
  recipe: {
    label: 'Recipe',
    ending: 'noise.json',
    note: 'For noisetile bake, Vite or this page.',
    write: (design, map) => (map === undefined ? materialFileOf(design) : recipeOf(design, map)),
  },
};

const CHOICES = Object.entries(LANGUAGES).map(([value, { label }]) => ({ value, label }));
const SCOPES = [
  { value: 'map', label: 'This map' },
  { value: 'all', label: 'All maps' },
];

/** The user's last choices, kept from one time to the next. */
let chosen = { language: 'glsl', scope: 'map' };

/** The design as code, to copy or to save. */
export function openCodeDialog(state: State): void {
  const tabs = segments('Language', (language) => void show({ ...chosen, language }));
  const scopes = segments('Maps', (scope) => void show({ ...chosen, scope }));
  const code = el('textarea', { readonly: true, 'aria-label': 'Code', wrap: 'off' });
  const status = el('p', { class: 'faint', role: 'status' });
  const mapOf = () => (chosen.scope === 'all' || chosen.language === 'ts' ? undefined : goodMapName(state));

  async function show(choice: typeof chosen): Promise<void> {
    chosen = choice;
    tabs.show(choice.language, CHOICES);
    scopes.show(choice.scope, SCOPES);
    scopes.element.hidden = choice.language === 'ts';
    code.value = status.textContent = '';
    const { write, note } = LANGUAGES[choice.language];
    try {
      const text = await write(state.good, mapOf());
      if (chosen === choice) [code.value, status.textContent] = [text, note];
    } catch (error) {
      if (chosen === choice) status.textContent = messageOf(error);
    }
  }

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code.value);
      status.textContent = `Copied as ${LANGUAGES[chosen.language].label}.`;
    } catch {
      code.select();
      status.textContent = 'The browser refused the clipboard. The code is selected: press Ctrl+C or ⌘C.';
    }
  }

  function save(): void {
    const name = fileName(state.good.name, mapOf() ?? '');
    download(new File([code.value], `${name}.${LANGUAGES[chosen.language].ending}`));
  }

  void show(chosen);
  const copyButton = button('Copy', () => void copy(), undefined, 'primary');
  const footer = el('footer', {}, status, button('Save', save, 'download'), copyButton);
  openDialog(
    'Copy as code',
    'code',
    el('div', { class: 'body' }, el('div', { class: 'choices' }, tabs.element, scopes.element), code),
    footer,
  );
  copyButton.focus();
}
