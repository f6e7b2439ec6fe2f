import type { Field, ParamOptions } from 'noisetile';
import { changeControl, controlsOf, labelOf, makeControl, removeControl } from '../../model/controls.js';
import type { Design } from '../../model/design.js';
import { problemIn } from '../../model/problem.js';
import { nameOf } from '../../model/reuse.js';
import type { Store } from '../../model/store.js';
import { el, say, uniqueId } from '../dom.js';
import { title } from '../text.js';
import { button, openDialog } from '../widgets.js';

type Settings = ParamOptions & { label: string };

const RANGE_LABELS = { min: 'Lowest', max: 'Highest', step: 'Step' };

/** Asks for the name and the range of a new control, which then drives an option that has `value` now. */
export function addControl(
  store: Store,
  node: Field,
  key: string,
  value: unknown,
  range?: ParamOptions,
): void {
  const { design } = store.state;
  const taken = controlsOf(design).map(labelOf);
  const wished = `${title(nameOf(design, node) ?? node.type)} ${title(key).toLowerCase()}`;
  let label = wished;
  for (let number = 2; taken.includes(label); number++) label = `${wished} ${number}`;
  askForSettings(store, {
    heading: 'Make a control',
    note: 'With the name of another control, the option follows that one.',
    settings: { label, ...range },
    hasRange: !!range,
    suggestions: taken,
    apply: (settings) => makeControl(design, node, key, value, settings),
  });
}

/** Lets the user rename a control, change its range or remove it. */
export function editControl(store: Store, name: string): void {
  const { design } = store.state;
  const control = controlsOf(design).find(({ param }) => param === name);
  if (!control) return;
  const dialog = askForSettings(store, {
    heading: 'Edit the control',
    note: 'If you remove it, its options keep their values.',
    settings: { ...control, label: labelOf(control) },
    hasRange: typeof control.default !== 'string',
    suggestions: [],
    apply: (settings) => changeControl(design, name, settings),
  });
  const remove = () => {
    dialog.close();
    store.edit(removeControl(design, name));
  };
  dialog.querySelector('footer .primary')?.before(button('Remove', remove, 'remove'));
}

interface Question {
  readonly heading: string;
  readonly note: string;
  readonly settings: Settings;
  readonly hasRange: boolean;
  readonly suggestions: readonly string[];
  apply(settings: Settings): Design;
}

/** Settings that the material refuses keep the dialog open, with the cause. */
function askForSettings(store: Store, question: Question): HTMLDialogElement {
  const { settings, suggestions } = question;
  const names = el('datalist', { id: uniqueId() }, ...suggestions.map((value) => el('option', { value })));
  const label = el('input', {
    type: 'text',
    value: settings.label,
    list: names.id,
    required: true,
    maxlength: 60,
  });
  const keys = question.hasRange ? (Object.keys(RANGE_LABELS) as (keyof typeof RANGE_LABELS)[]) : [];
  const numbers = keys.map((key) => el('input', { type: 'number', step: 'any', value: settings[key] }));
  const row = (text: string, input: HTMLElement) =>
    el('label', { class: 'setting' }, el('span', {}, text), input);
  const message = el('p', { class: 'error', role: 'alert', hidden: true });
  const form = el(
    'form',
    {},
    el(
      'div',
      { class: 'body' },
      row('Name', label),
      names,
      ...keys.map((key, i) => row(RANGE_LABELS[key], numbers[i])),
      message,
    ),
    el(
      'footer',
      {},
      el('p', { class: 'faint' }, question.note),
      el('button', { class: 'button primary' }, 'Done'),
    ),
  );
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const range = keys.map((key, i) => [key, numbers[i].value ? numbers[i].valueAsNumber : undefined]);
    const design = question.apply({ label: label.value.trim(), ...Object.fromEntries(range) });
    const problem = problemIn(design, Object.keys(design.maps)[0]);
    say(message, problem?.text);
    if (problem) return;
    dialog.close();
    store.edit(design);
  });
  const dialog = openDialog(question.heading, 'control-settings', form);
  label.focus();
  label.select();
  return dialog;
}
