import { glslOf, materialGlslOf, recipeOf } from '../model/code.js';
import { goodMapName, type State } from '../model/state.js';
import { typeScriptOf } from '../model/typescript.js';
import { el } from './dom.js';
import { download } from './download.js';
import { fileName, messageOf } from './text.js';
import { button, openDialog, segments } from './widgets.js';

const LANGUAGES = {
  glsl: {
    label: 'GLSL',
    ending: 'glsl',
    write: glslOf,
    note: 'The open map as a function for any GLSL ES 3.00 shader.',
  },
  material: {
    label: 'GLSL, all maps',
    ending: 'glsl',
    write: materialGlslOf,
    note: 'One function for every map, which works out what they share once.',
  },
  ts: { label: 'TypeScript', ending: 'ts', write: typeScriptOf, note: 'Every map, built with noisetile.' },
  recipe: {
    label: 'Recipe',
    ending: 'noise.json',
    write: recipeOf,
    note: 'The open map, for noisetile bake, Vite or this page.',
  },
};

type Language = keyof typeof LANGUAGES;

let language: Language = 'glsl';

/** The design as code, to copy or to save. */
export function openCodeDialog(state: State): void {
  const map = goodMapName(state);
  const choices = Object.entries(LANGUAGES).map(([value, { label }]) => ({
    value: value as Language,
    label,
  }));
  const tabs = segments<Language>('Language', (chosen) => void show(chosen));
  const code = el('textarea', { readonly: true, 'aria-label': 'Code', wrap: 'off' });
  const status = el('p', { class: 'faint', role: 'status' });

  async function show(chosen: Language): Promise<void> {
    tabs.show((language = chosen), choices);
    let [text, note] = ['', LANGUAGES[chosen].note];
    try {
      text = await LANGUAGES[chosen].write(state.good, map);
    } catch (error) {
      note = messageOf(error);
    }
    if (language === chosen) [code.value, status.textContent] = [text, note];
  }

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code.value);
      status.textContent = `Copied as ${LANGUAGES[language].label}.`;
    } catch {
      code.select();
      status.textContent = 'The browser refused the clipboard. The code is selected: press Ctrl+C or ⌘C.';
    }
  }

  function save(): void {
    const name = fileName(state.good.name, language === 'ts' || language === 'material' ? '' : map);
    download(new File([code.value], `${name}.${LANGUAGES[language].ending}`));
  }

  void show(language);
  const copyButton = button('Copy', () => void copy(), undefined, 'primary');
  const footer = el('footer', {}, status, button('Save', save, 'download'), copyButton);
  openDialog('Copy as code', 'code', el('div', { class: 'body' }, tabs.element, code), footer);
  copyButton.focus();
}
