import { fullHex } from '../../model/stops.js';
import { el } from '../dom.js';
import type { Control } from '../widgets.js';

/** The system's colour picker, and a box for hex, which can also give an alpha. */
export function colorControl(label: string, change: (color: string) => void): Control<unknown> {
  let alpha = '';
  const picker = el('input', {
    type: 'color',
    'aria-label': label,
    oninput: () => change(picker.value + alpha),
  });
  const box = el('input', { class: 'hex', type: 'text', 'aria-label': `${label}, hex`, spellcheck: 'false' });
  box.addEventListener('change', () => change(box.value.trim().replace(/^#?/, '#')));
  return {
    element: el('div', { class: 'line' }, picker, box),
    show(color) {
      const hex = fullHex(color);
      [picker.value, alpha] = [hex.slice(0, 7), hex.slice(7)];
      box.value = typeof color === 'string' ? color : hex;
    },
  };
}
