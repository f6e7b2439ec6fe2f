import { type BrowserBaker, createBrowserBaker } from '../browser-baker.js';
import { type BrowserOptions, findBrowsers } from '../find-browser.js';
import { NoBrowserError } from '../launch-browser.js';

/** One browser for many bakes, which starts when the first asks for it. */
export interface SharedBrowser {
  /** Rejects if there is no browser to start. It starts none. */
  check(): Promise<void>;
  isOpen(): boolean;
  open(): Promise<BrowserBaker>;
  /** Ends the browser. The next `open` starts another. */
  close(): Promise<void>;
}

export function shareBrowser(options: BrowserOptions): SharedBrowser {
  let opening: Promise<BrowserBaker> | undefined;
  return {
    async check() {
      if (opening || findBrowsers(options).length > 0) return;
      throw new NoBrowserError(
        'no browser found; to use the GPU, install Chrome or name one in NOISETILE_BROWSER',
      );
    },
    isOpen: () => opening !== undefined,
    open: () => (opening ??= createBrowserBaker(options)),
    async close() {
      const closing = opening?.catch(() => undefined);
      opening = undefined;
      await (await closing)?.close();
    },
  };
}
