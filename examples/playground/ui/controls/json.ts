import { el } from '../dom.js';
import type { Control } from '../widgets.js';

/** For an option with no control of its own, such as a matrix. Text that is no JSON is passed on, to be refused. */
export function jsonControl(label: string, change: (value: unknown) => void): Control<unknown> {
  const element = el('input', { class: 'json', type: 'text', 'aria-label': label, placeholder: 'none' });
  element.addEventListener('change', () => change(read(element.value.trim())));
  return {
    element,
    show: (value) => void (element.value = typeof value === 'string' ? value : (JSON.stringify(value) ?? '')),
  };
}

function read(text: string): unknown {
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    return text;
  }
}
