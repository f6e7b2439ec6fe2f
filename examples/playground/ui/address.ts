import { readLink, writeLink } from '../model/link.js';
import type { State } from '../model/state.js';
import type { Store } from '../model/store.js';
import { debounce } from './dom.js';
import { recallImages } from './image-files.js';
import type { Notices } from './notices.js';
import { messageOf } from './text.js';

export interface Address {
  /** Opens the link in the address bar, if there is one. */
  open(): Promise<void>;
  copy(): Promise<void>;
}

/** Keeps the last valid design in the address. A broken link stays there until the next edit, to be mended. */
export function connectAddress(store: Store, notices: Notices): Address {
  let writes = 0;
  let opened: Partial<State> = store.state;

  async function write(): Promise<void> {
    const { good, map, view } = store.state;
    const mine = ++writes;
    opened = {};
    try {
      const text = await writeLink({ design: good, map, view });
      if (mine === writes) history.replaceState(null, '', `#${text}`);
    } catch (error) {
      notices.failed('This texture does not fit in a link.', messageOf(error));
    }
  }

  async function open(): Promise<void> {
    if (location.hash.length < 2) return;
    writes++;
    try {
      const { design, map, view } = await readLink(location.hash.slice(1));
      await recallImages(design);
      store.edit(design, { map, path: [] });
      store.setView(view);
      notices.clear();
    } catch (error) {
      notices.failed('This link does not open.', messageOf(error));
    }
    opened = store.state;
  }

  async function copy(): Promise<void> {
    await write();
    try {
      await navigator.clipboard.writeText(location.href);
      notices.done('Link copied. It holds the whole recipe.');
    } catch {
      notices.failed('The browser refused the clipboard.', 'Copy the link from the address bar.');
    }
  }

  const writeSoon = debounce(() => {
    const { good, map, view } = store.state;
    if (good !== opened.good || map !== opened.map || view !== opened.view) void write();
  }, 250);
  // While it plays, the view changes in every frame; the link waits for the pause.
  store.watch(({ good, map, view, playing }) => [good, map, playing || view], writeSoon);
  addEventListener('hashchange', () => void open());
  return { open, copy };
}
