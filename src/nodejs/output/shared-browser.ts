import { type BrowserBaker, createBrowserBaker } from '../browser/browser-baker.js';
import { type BrowserOptions, findBrowsers } from '../browser/find-browser.js';

/** One browser for many bakes, which starts when the first asks for it. */
export interface SharedBrowser {
  open(): Promise<BrowserBaker>;
  /** Ends the browser. The next `open` starts another. */
  close(): Promise<void>;
}

export function shareBrowser(options: BrowserOptions): SharedBrowser {
  // A wrong path is refused now, and not only when a bake is large enough to need the browser.
  if (options.browser) findBrowsers(options);
  let opening: Promise<BrowserBaker> | undefined;
  return {
    open() {
      const attempt = (opening ??= createBrowserBaker(options));
      // A failed start is forgotten, so that the next bake tries again.
      attempt.catch(() => opening === attempt && (opening = undefined));
      return attempt;
    },
    async close() {
      const closing = opening?.catch(() => undefined);
      opening = undefined;
      await (await closing)?.close();
    },
  };
}
