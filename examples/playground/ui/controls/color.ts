import { parseColor } from 'noisetile';
import { fullHex } from '../../model/stops.js';
import { el, refuse } from '../dom.js';
import { messageOf } from '../text.js';
import type { Control } from '../widgets.js';

/** The system's colour picker, and a box for any CSS colour, which can also give an alpha. */
export function colorControl(label: string, change: (color: string) => void): Control<unknown> {
  let alpha = '';
  const picker = el('input', {
    type: 'color',
    'aria-label': label,
    oninput: () => change(picker.value + alpha),
  });
  const box = el('input', {
    class: 'hex',
    type: 'text',
    'aria-label': `${label}, as text`,
    spellcheck: 'false',
  });
  box.addEventListener('change', () => {
    try {
      change(parseColor(box.value));
    } catch (error) {
      refuse(box, messageOf(error).replace(/^color: /, ''));
    }
  });
  return {
    element: el('div', { class: 'line' }, picker, box),
    show(color) {
      const hex = fullHex(color);
      [picker.value, alpha] = [hex.slice(0, 7), hex.slice(7)];
      box.value = typeof color === 'string' ? color : hex;
    },
  };
}
