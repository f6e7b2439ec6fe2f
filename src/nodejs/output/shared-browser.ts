import { type BrowserBaker, createBrowserBaker } from '../browser/browser-baker.js';
import { type BrowserOptions, findBrowsers } from '../browser/find-browser.js';
import { chooseStack, drawsInSoftware, isSoftwareRenderer } from '../browser/stacks.js';

/** One browser for many bakes, which starts when the first asks for it. */
export interface SharedBrowser {
  /** Whether there is a browser to start. It starts none. */
  exists(): boolean;
  isOpen(): boolean;
  /** Whether it is known to draw on the CPU. */
  isSoftware(): boolean;
  open(): Promise<BrowserBaker>;
  /** Ends the browser. The next `open` starts another. */
  close(): Promise<void>;
}

export function shareBrowser(options: BrowserOptions): SharedBrowser {
  let opening: Promise<BrowserBaker> | undefined;
  let software = false;
  const start = async () => {
    const baker = await createBrowserBaker(options);
    software = isSoftwareRenderer(baker.renderer);
    return baker;
  };
  return {
    exists: () => opening !== undefined || findBrowsers(options).length > 0,
    isOpen: () => opening !== undefined,
    isSoftware: () => software || drawsInSoftware(chooseStack(options.stack)),
    open() {
      const attempt = (opening ??= start());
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
