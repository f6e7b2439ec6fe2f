import { el, fill, uniqueId } from './dom.js';
import { icon, type IconName } from './icons.js';

/** An element that edits a value. `show` tells it the present one. */
export interface Control<Value> {
  readonly element: HTMLElement;
  show(value: Value): void;
}

export interface Choice<Value extends string = string> {
  readonly value: Value;
  readonly label: string;
  readonly icon?: IconName;
}

export function button(label: string, onclick: () => void, name?: IconName, kind = ''): HTMLButtonElement {
  return el(
    'button',
    { type: 'button', class: `button ${kind}`, onclick },
    name && icon(name),
    el('span', {}, label),
  );
}

export function iconButton(label: string, onclick: () => void, name: IconName): HTMLButtonElement {
  return el(
    'button',
    { type: 'button', class: 'icon-button', 'aria-label': label, title: label, onclick },
    icon(name),
  );
}

export function toggle(
  label: string,
  change: (on: boolean) => void,
  { bare = false } = {},
): Control<boolean> {
  const input = el('input', { type: 'checkbox', role: 'switch', onchange: () => change(input.checked) });
  const element = el('label', { class: 'toggle' }, input, el('span', { class: bare && 'unseen' }, label));
  return { element, show: (on) => void (input.checked = on) };
}

export function select(
  label: string,
  words: readonly string[],
  change: (word: string) => void,
): Control<string> {
  const element = el('select', { 'aria-label': label, onchange: () => change(element.value) });
  fill(element, ...words.map((word) => el('option', {}, word)));
  return { element, show: (word) => void (element.value = word) };
}

/** Radio buttons in one strip. `show` may bring other choices. */
export function segments<Value extends string>(
  label: string,
  change: (value: Value) => void,
  kind = 'segments',
) {
  const element = el('div', { class: kind, role: 'radiogroup', 'aria-label': label });
  const name = uniqueId();
  let listed = '';
  const radio = (choice: Choice<Value>) =>
    el(
      'label',
      {},
      el('input', { type: 'radio', name, value: choice.value, onchange: () => change(choice.value) }),
      choice.icon && icon(choice.icon),
      el('span', {}, choice.label),
    );
  return {
    element,
    show(value: Value, choices: readonly Choice<Value>[]): void {
      if (listed !== (listed = JSON.stringify(choices))) fill(element, ...choices.map(radio));
      for (const input of element.querySelectorAll('input')) input.checked = input.value === value;
    },
  };
}

/** Opens a modal dialog, which leaves the page when it closes. */
export function openDialog(heading: string, kind: string, ...content: HTMLElement[]): HTMLDialogElement {
  const id = uniqueId();
  const dialog: HTMLDialogElement = el(
    'dialog',
    { class: kind, 'aria-labelledby': id },
    el(
      'header',
      {},
      el('h2', { id }, heading),
      iconButton('Close', () => dialog.close(), 'close'),
    ),
    ...content,
  );
  dialog.addEventListener('close', () => dialog.remove());
  dialog.addEventListener('pointerdown', ({ x, y }) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    if (x < left || x > right || y < top || y > bottom) dialog.close();
  });
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
