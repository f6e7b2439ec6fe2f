import { el, fill } from '../dom.js';
import { iconButton, type Control } from '../widgets.js';

type Change = (value: unknown) => void;

/** Makes the control for one value. */
export type Maker = (label: string, change: Change) => Control<unknown>;

/** One control for a single value, or a row for each value of a list, named by `names`. */
export function listControl(
  label: string,
  names: readonly string[],
  make: Maker,
  change: Change,
): Control<unknown> {
  const element = el('div', { class: 'list' });
  let present: unknown;
  let controls: Control<unknown>[] = [];
  let length: number | undefined;

  function build(): void {
    if (!length) return fill(element, (controls = [make(label, change)])[0].element);
    controls = names
      .slice(0, length)
      .map((name, i) => make(`${label} ${name}`, (value) => change((present as unknown[]).with(i, value))));
    const rows = controls.map((control, i) =>
      el('div', { class: 'line' }, el('i', {}, names[i]), control.element),
    );
    fill(element, ...rows);
  }

  return {
    element,
    show(value) {
      present = value;
      if (length !== (length = Array.isArray(value) ? value.length : 0)) build();
      controls.forEach((control, i) => control.show([value].flat()[i]));
    },
  };
}

/** A `listControl` with a button that splits the value into one for each axis, and joins them again. */
export function perAxisControl(
  label: string,
  axes: () => number,
  make: Maker,
  change: Change,
): Control<unknown> {
  const list = listControl(label, [...'xyzw'], make, change);
  let present: unknown;
  const flip = () => change(Array.isArray(present) ? present[0] : Array(axes()).fill(present));
  const split = iconButton(`${label} for each axis`, flip, 'axes');
  return {
    element: el('div', { class: 'per-axis' }, list.element, split),
    show(value) {
      list.show((present = value));
      split.ariaPressed = String(Array.isArray(value));
    },
  };
}
