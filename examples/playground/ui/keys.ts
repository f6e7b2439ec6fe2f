import type { Store } from '../model/store.js';

/** Each arrow key as a step on screen. */
export const ARROWS: Readonly<Record<string, readonly [number, number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Lets the arrow keys move the focus through a grid or a row of items. */
export function onArrows(container: HTMLElement, list: () => HTMLElement[]): void {
  container.addEventListener('keydown', (event) => {
    const items = list();
    const index = items.indexOf(event.target as HTMLElement);
    const step = ARROWS[event.key];
    if (!step || index < 0) return;
    event.preventDefault();
    const { offsetLeft, offsetTop } = items[index];
    const inColumn = items.filter(
      (item) => item.offsetLeft === offsetLeft && (item.offsetTop - offsetTop) * step[1] > 0,
    );
    (step[0] ? items[index + step[0]] : inColumn.at(step[1] > 0 ? 0 : -1))?.focus();
  });
}

/** Undo and redo by keyboard, and the end of a gesture when a control is let go. */
export function connectHistory(store: Store): void {
  addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    // Text has an undo of its own.
    const busy = (event.target as Element).closest?.('dialog, textarea, .name');
    if (busy || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) store.redo();
    else store.undo();
  });
  for (const type of ['change', 'pointerup']) addEventListener(type, store.endGesture);
}
