import { seedFrom } from 'noisetile';
import { el } from '../dom.js';
import { iconButton, type Control } from '../widgets.js';
import { numberBox } from './number.js';

/** A seed that is short enough to note down, and not the present one. */
export function randomSeed(present: unknown): number {
  const seed = 1 + Math.floor(Math.random() * 9999);
  return seed === present ? seed + 1 : seed;
}

/** A box that makes a seed of any number or text, and a die. */
export function seedControl(label: string, change: (value: unknown) => void): Control<unknown> {
  let present: unknown;
  const box = numberBox(label, 1, (typed) => change(seedFrom((typed as string | number) || 0)));
  const dice = iconButton('Roll a new seed for this node', () => change(randomSeed(present)), 'dice');
  return {
    element: el('div', { class: 'line' }, box.element, dice),
    show: (value) => box.show((present = value)),
  };
}
