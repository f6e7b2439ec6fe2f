import type { Field, Option, ParamOptions } from 'noisetile';
import { labelOf } from '../../model/controls.js';
import { replaceNode, setOption } from '../../model/edits.js';
import { paramsIn, plainValue } from '../../model/params.js';
import { selectedNode } from '../../model/state.js';
import type { Store } from '../../model/store.js';
import { isNode, nodeAt, withOption } from '../../model/tree.js';
import { impliedValue, optionControl } from '../controls/option.js';
import { sliderRangeOf } from '../controls/slider-range.js';
import { el, fill, say, uniqueId } from '../dom.js';
import { prose, title } from '../text.js';
import { button, iconButton, type Control } from '../widgets.js';
import { addControl } from './control-dialog.js';
import { plugInput } from './node-actions.js';

export interface OptionRow {
  readonly key: string;
  readonly element: HTMLElement;
  /** Shows the selected node's value, and what is wrong with it. */
  update(fault?: { text: string; fatal: boolean }): void;
}

/** One option of the selected node: its name, its control, a way back to the default, a pin that makes it a named control, and its error. */
export function createOptionRow(store: Store, key: string, option: Option, onEdit: () => void): OptionRow {
  const node = () => selectedNode(store.state);
  const label = title(key);
  const holder = el('div', { class: 'control' });
  const message = el('p', { id: uniqueId(), role: 'alert', hidden: true });
  const reset = iconButton(`Reset ${label.toLowerCase()}`, () => change(undefined), 'reset');
  const pin = iconButton(`Make ${label.toLowerCase()} a control`, togglePin, 'pin');
  const driver = el('p', { class: 'driver', hidden: true });
  const canReset = option.optional || option.default !== undefined;
  let control: Control<unknown> | undefined;
  let sort = '';

  function change(value: unknown): void {
    const { map, path, together } = store.state;
    const gesture = [map, ...path, key].join();
    // From the start of a drag, so that a count which passes that of another pattern does not take it along.
    const design = store.before(gesture);
    onEdit();
    store.edit(setOption(design, nodeAt(design.maps[map], path), key, value, together), { gesture });
  }

  function valueOf(): unknown {
    return plainValue(node()[key]) ?? impliedValue(node(), key, option);
  }

  /** Makes the option a control, or frees it from the one that drives it. */
  function togglePin(): void {
    const { design, together, problem } = store.state;
    if (problem) return;
    if (!paramsIn(node()[key]).length)
      return addControl(store, node(), key, valueOf(), rangeOf(node(), key, option, valueOf()));
    store.edit(replaceNode(design, node(), withOption(node(), key, valueOf()), together ? key : undefined));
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
      pin,
      driver,
      message,
    ),
    update(fault) {
      const given = plainValue(node()[key]);
      const value = valueOf();
      const drivers = paramsIn(node()[key]).map(labelOf);
      if (sort !== (sort = option.kind === 'field' ? sortOf(value) : 'plain')) build(value);
      control?.show(value);
      name.classList.toggle('set', given !== undefined);
      reset.hidden = !canReset || given === undefined || isNode(given);
      pin.hidden = !canBeControl(key, option, value);
      pin.ariaPressed = String(drivers.length > 0);
      pin.ariaDisabled = String(!!store.state.problem);
      say(driver, drivers.length > 0 && `Moves with the control ${drivers.join(' and ')}`);
      say(message, fault?.text);
      message.className = fault?.fatal ? 'error' : 'warning';
      for (const input of holder.querySelectorAll('input, select')) {
        input.ariaInvalid = String(!!fault?.fatal);
        input.setAttribute('aria-describedby', `${message.id} option-hint`);
      }
    },
  };
}

/** A control holds a number, a list of numbers or a colour. */
function canBeControl(key: string, { kind }: Option, value: unknown): boolean {
  if (key === 'stops') return true;
  if (typeof value === 'string') return kind !== 'choice' && key !== 'src' && value.startsWith('#');
  return [value].flat().every((each) => typeof each === 'number');
}

/** The range that a new control starts with: that of the option's slider. Colours and seeds have none. */
function rangeOf(node: Field, key: string, option: Option, value: unknown): ParamOptions | undefined {
  if (key === 'stops' || typeof value === 'string' || option.kind === 'seed') return undefined;
  const { min, max, step } = sliderRangeOf(node, key, option, value);
  const values = [value].flat() as number[];
  return { min: Math.min(min, ...values), max: Math.max(max, ...values), step };
}

function sortOf(value: unknown): string {
  if (isNode(value)) return `node ${value.type}`;
  if (value === undefined) return 'empty';
  return typeof value === 'string' && value.startsWith('#') ? 'color' : 'number';
}
