import { el, fill } from './dom.js';
import { iconButton } from './widgets.js';

/** Messages about links, files and the clipboard, under the buttons for those. */
export interface Notices {
  readonly element: HTMLElement;
  /** Fades by itself. */
  done(text: string): void;
  /** Stays until it is dismissed or replaced. */
  failed(heading: string, cause: string): void;
  clear(): void;
}

export function createNotices(): Notices {
  const element = el('div', { class: 'notices', role: 'status' });
  const clear = () => fill(element);
  return {
    element,
    clear,
    done(text) {
      const notice = el('p', { class: 'notice' }, text);
      fill(element, notice);
      setTimeout(() => notice.remove(), 3000);
    },
    failed(heading, cause) {
      const text = el('p', {}, el('strong', {}, heading), cause);
      fill(
        element,
        el('div', { class: 'notice failed', role: 'alert' }, text, iconButton('Dismiss', clear, 'close')),
      );
    },
  };
}
