import { el } from '../dom.js';
import type { Control } from '../widgets.js';

export interface SliderRange {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** A slider over the useful values, and a box that takes any. Text that is no number is passed on as it is. */
export function numberControl(
  label: string,
  range: SliderRange,
  change: (value: unknown) => void,
): Control<unknown> {
  const slider = el('input', { type: 'range', 'aria-label': label, ...range });
  slider.addEventListener('input', () => change(slider.valueAsNumber));
  const box = numberBox(`${label}, exact value`, range.step, change);
  return {
    element: el('div', { class: 'number' }, slider, box.element),
    show(value) {
      box.show(value);
      if (typeof value !== 'number') return;
      const min = Math.min(+slider.min, Math.floor(value / range.step) * range.step);
      const max = Math.max(+slider.max, value);
      [slider.min, slider.max, slider.value] = [value < +slider.min ? min : +slider.min, max, value].map(
        String,
      );
      // The track is filled from zero, or from its start.
      const shares = [Math.max(0, min), value]
        .map((each) => (each - min) / (max - min))
        .sort((a, b) => a - b);
      slider.style.setProperty('--from', `${100 * shares[0]}%`);
      slider.style.setProperty('--to', `${100 * shares[1]}%`);
    },
  };
}

/** A box for a number, which the up and down keys step. */
export function numberBox(label: string, step: number, change: (value: unknown) => void): Control<unknown> {
  const element = el('input', { class: 'digits', type: 'text', 'aria-label': label, autocomplete: 'off' });
  const typed = () => {
    const text = element.value
      .trim()
      .replace('−', '-')
      .replace(/^(-?0),/, '$1.');
    return text && Number.isFinite(Number(text)) ? Number(text) : text;
  };
  element.addEventListener('change', () => change(typed()));
  element.addEventListener('keydown', (event) => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const value = typed();
    if (!direction || typeof value !== 'number') return;
    event.preventDefault();
    change(+(value + direction * step * (event.shiftKey ? 10 : 1)).toFixed(6));
  });
  return {
    element,
    show: (value) =>
      void (element.value = String(typeof value === 'number' ? +value.toFixed(6) : (value ?? ''))),
  };
}
