import { imagesOf } from '../model/images.js';
import { readLink, writeLink, type Linked } from '../model/link.js';
import type { State } from '../model/state.js';
import type { Store } from '../model/store.js';
import { recallImages } from './image-files.js';
import type { Notices } from './notices.js';
import { messageOf } from './text.js';

export interface Address {
  /** Opens the link in the address bar, or else the work of the last visit. */
  start(): Promise<void>;
  copy(): Promise<void>;
}

const STORAGE_KEY = 'noisetile-playground';

/** Between two writes. Safari refuses more than 100 changes of the address in 30 seconds. */
const REST_MILLISECONDS = 350;

/**
 * Keeps the last valid design in the address and in the browser's storage. Each design that is opened gets an entry
 * in the history, so that Back returns to the one before. A broken link stays until the next edit, to be mended.
 */
export function connectAddress(store: Store, notices: Notices): Address {
  /** The state that the address stands for. */
  let written = store.state;
  /** The newest state of each design that has changed since then. */
  let waiting: State[] = [];
  let writing: Promise<void> | undefined;
  let isOpening = false;

  async function write(state: State): Promise<void> {
    const before = written;
    try {
      const [text, left] = await Promise.all([
        linkOf(state),
        state.opened !== before.opened && linkOf(before),
      ]);
      if (written !== before) return;
      if (left && !location.hash) history.replaceState(null, '', `#${left}`);
      history[left ? 'pushState' : 'replaceState'](null, '', `#${text}`);
      written = state;
      withStorage((storage) => storage.setItem(STORAGE_KEY, text));
    } catch (error) {
      notices.failed('This texture does not fit in a link.', messageOf(error));
    }
  }

  async function writeAll(): Promise<void> {
    for (let state; (state = waiting.shift());) {
      await write(state);
      await new Promise((resolve) => setTimeout(resolve, REST_MILLISECONDS));
    }
    writing = undefined;
  }

  function queue(state: State): void {
    waiting = [...waiting.filter(({ opened }) => opened !== state.opened), state];
    writing ??= writeAll();
  }

  async function open(text: string): Promise<void> {
    // What has not been written yet belongs to the entry that was just left.
    [waiting, written] = [[], { ...written }];
    try {
      const linked = await readLink(text);
      await recallImages(imagesOf(linked.design.maps));
      show(linked);
      notices.clear();
    } catch (error) {
      notices.failed('This link does not open.', messageOf(error));
    }
    written = store.state;
  }

  function show({ design, map, view }: Linked): void {
    isOpening = true;
    store.open(design, map);
    store.setView(view);
    isOpening = false;
  }

  store.watch(
    // While it plays, the view changes in every frame; the link waits for the pause.
    ({ good, map, view, playing }) => [good, map, playing || view],
    (state) => {
      const neverValid = state.problem && state.design === written.design;
      if (state !== written && !isOpening && !neverValid) queue(state);
    },
  );
  addEventListener('hashchange', () => void (location.hash.length > 1 && open(location.hash.slice(1))));

  return {
    async start() {
      const text = location.hash.slice(1) || withStorage((storage) => storage.getItem(STORAGE_KEY));
      if (text) await open(text);
    },
    async copy() {
      try {
        const url = new URL(`#${await linkOf(store.state)}`, location.href);
        await navigator.clipboard.writeText(url.href);
        notices.done('Link copied. It holds the whole recipe.');
      } catch {
        notices.failed('The browser refused the clipboard.', 'Copy the link from the address bar.');
      }
      queue(store.state);
    },
  };
}

function linkOf({ good, map, view }: State): Promise<string> {
  return writeLink({ design: good, map, view });
}

/** Without storage, as where a browser blocks it, the address alone holds the work. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
