import { el, fill } from '../dom.js';
import { chooseFiles } from '../files.js';
import { icon } from '../icons.js';
import type { Control } from '../widgets.js';

/** Names an image node's file, and asks for another. */
export function imageControl(): Control<unknown> {
  const onclick = () => chooseFiles('image/*');
  const element = el('button', {
    type: 'button',
    class: 'button input',
    title: 'Choose an image, or drop one',
    onclick,
  });
  return {
    element,
    show: (src) =>
      fill(element, icon('open'), el('span', {}, typeof src === 'string' ? src : 'Pixels in the recipe')),
  };
}
