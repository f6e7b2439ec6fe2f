import { colorAt, readStops, type Stop } from '../../model/stops.js';
import { clamp } from '../../render/camera.js';
import { el, fill } from '../dom.js';
import { ARROWS } from '../keys.js';
import { iconButton, type Control } from '../widgets.js';
import { colorControl } from './color.js';
import { numberBox } from './number.js';

/** The colour-ramp editor: click the bar to add a stop, drag a stop or move it with the arrow keys. */
export function rampControl(change: (stops: unknown) => void): Control<unknown> {
  let stops: Stop[] = [];
  let chosen = 0;

  const bar = el('div', { class: 'bar', title: 'Click to add a stop' });
  const handles = el('div', { class: 'handles' });
  const color = colorControl('Colour of the stop', (hex) =>
    change(stops.with(chosen, [stops[chosen][0], hex])),
  );
  const position = numberBox('Position of the stop', 0.01, (value) => move(Number(value) || 0));
  const remove = iconButton('Remove the stop', removeStop, 'remove');
  const positionOf = ({ clientX }: MouseEvent) =>
    (clientX - bar.getBoundingClientRect().left) / bar.offsetWidth;

  /** Puts a stop among the others, in order, and chooses it. */
  function place(others: Stop[], at: number, hex: string): void {
    const stop: Stop = [+clamp(at, 0, 1).toFixed(3), hex];
    const next = others.toSpliced(chosen, 0, stop).sort((a, b) => a[0] - b[0]);
    const hadFocus = handles.contains(document.activeElement);
    chosen = next.indexOf(stop);
    change(next);
    if (hadFocus) (handles.children[chosen] as HTMLElement).focus();
  }

  function move(to: number): void {
    place(stops.toSpliced(chosen, 1), to, stops[chosen][1]);
  }

  function add(at: number): void {
    place(stops, at, colorAt(stops, at));
  }

  function addBeside(): void {
    const neighbour = stops[chosen + 1] ?? stops[chosen - 1] ?? [1];
    add((stops[chosen][0] + neighbour[0]) / 2);
  }

  function removeStop(): void {
    if (stops.length > 1) change(stops.toSpliced(chosen, 1));
  }

  function createHandle(index: number): HTMLElement {
    const handle = el('div', {
      role: 'slider',
      tabindex: 0,
      'aria-label': `Stop ${index + 1}`,
      'aria-valuemax': 1,
    });
    handle.addEventListener('focus', () => draw((chosen = index)));
    handle.addEventListener('keydown', (event) => {
      const step = ARROWS[event.key];
      if (step) move(stops[index][0] + (step[0] - step[1]) * (event.shiftKey ? 0.1 : 0.01));
      if (step) event.preventDefault();
      if (event.key === 'Delete' || event.key === 'Backspace') removeStop();
    });
    return handle;
  }

  function draw(index: number): void {
    chosen = clamp(index, 0, stops.length - 1);
    while (handles.children.length > stops.length) handles.lastElementChild?.remove();
    stops.forEach(([at, hex], i) => {
      const handle = (handles.children[i] ?? handles.appendChild(createHandle(i))) as HTMLElement;
      Object.assign(handle.style, { left: `${100 * at}%`, color: hex });
      handle.ariaValueNow = String(at);
      handle.classList.toggle('chosen', i === chosen);
    });
    const parts = [stops[0], ...stops].map((stop) => stop && `${stop[1]} ${100 * stop[0]}%`);
    bar.style.backgroundImage = `linear-gradient(to right in srgb-linear, ${parts.join(', ')})`;
    color.show(stops[chosen]?.[1]);
    position.show(stops[chosen]?.[0]);
    remove.ariaDisabled = String(stops.length < 2);
  }

  bar.addEventListener('click', (event) => add(clamp(positionOf(event), 0, 1)));
  handles.addEventListener('pointerdown', (event) => {
    if (event.target === handles) return;
    event.preventDefault();
    (event.target as HTMLElement).focus();
    handles.setPointerCapture(event.pointerId);
  });
  handles.addEventListener('pointermove', (event) => {
    if (handles.hasPointerCapture(event.pointerId)) move(positionOf(event));
  });

  const tools = el('div', { class: 'line' });
  fill(tools, color.element, position.element, iconButton('Add a stop', addBeside, 'add'), remove);
  return {
    element: el('div', { class: 'ramp' }, bar, handles, tools),
    show(value) {
      stops = readStops(value);
      draw(chosen);
    },
  };
}
