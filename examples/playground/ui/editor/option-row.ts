import type { Option } from 'noisetile';
import { setOption } from '../../model/edits.js';
import { plainValue } from '../../model/params.js';
import { selectedNode } from '../../model/state.js';
import type { Store } from '../../model/store.js';
import { isNode } from '../../model/tree.js';
import { impliedValue, optionControl } from '../controls/option.js';
import { el, fill, say, uniqueId } from '../dom.js';
import { prose, title } from '../text.js';
import { button, iconButton, type Control } from '../widgets.js';
import { plugInput } from './node-actions.js';

export interface OptionRow {
  readonly key: string;
  readonly element: HTMLElement;
  /** Shows the selected node's value, and what is wrong with it. */
  update(fault?: { text: string; fatal: boolean }): void;
}

/** One option of the selected node: its name, its control, a way back to the default, and its error. */
export function createOptionRow(store: Store, key: string, option: Option, onEdit: () => void): OptionRow {
  const node = () => selectedNode(store.state);
  const label = title(key);
  const holder = el('div', { class: 'control' });
  const message = el('p', { id: uniqueId(), role: 'alert', hidden: true });
  const reset = iconButton(`Reset ${label.toLowerCase()}`, () => change(undefined), 'reset');
  const canReset = option.optional || option.default !== undefined;
  let control: Control<unknown> | undefined;
  let sort = '';

  function change(value: unknown): void {
    const { design, map, path } = store.state;
    onEdit();
    store.edit({ maps: setOption(design.maps, node(), key, value) }, { gesture: [map, ...path, key].join() });
  }

  /** An input holds a node, a constant or nothing; the control is made anew only when that changes. */
  function build(value: unknown): void {
    control = undefined;
    const plug = () => plugInput(store, key);
    if (isNode(value)) {
      const visit = () => store.set({ path: [...store.state.path, key] });
      return fill(holder, button(value.type, visit, 'chevron', 'input'));
    }
    if (option.kind === 'field' && value === undefined)
      return fill(holder, button('Add a node', plug, 'add', 'input'));
    control = optionControl({ key, option, node }, value, change);
    fill(
      holder,
      control.element,
      option.kind === 'field' && iconButton(`Use a node for ${key}`, plug, 'add'),
    );
  }

  const name = el('span', { class: 'label', title: prose(option.doc) }, label);
  return {
    key,
    element: el(
      'div',
      { class: 'option', 'data-option': key, 'data-doc': prose(option.doc) },
      name,
      holder,
      reset,
      message,
    ),
    update(fault) {
      const given = plainValue(node()[key]);
      const value = given ?? impliedValue(node(), key, option);
      if (sort !== (sort = option.kind === 'field' ? sortOf(value) : 'plain')) build(value);
      control?.show(value);
      name.classList.toggle('set', given !== undefined);
      reset.hidden = !canReset || given === undefined || isNode(given);
      say(message, fault?.text);
      message.className = fault?.fatal ? 'error' : 'warning';
      for (const input of holder.querySelectorAll('input, select')) {
        input.ariaInvalid = String(!!fault?.fatal);
        input.setAttribute('aria-describedby', `${message.id} option-hint`);
      }
    },
  };
}

function sortOf(value: unknown): string {
  if (isNode(value)) return `node ${value.type}`;
  if (value === undefined) return 'empty';
  return typeof value === 'string' && value.startsWith('#') ? 'color' : 'number';
}
