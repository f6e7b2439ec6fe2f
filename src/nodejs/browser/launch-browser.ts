import type { Browser, LaunchOptions, Page } from 'puppeteer-core';
import { loadPuppeteer } from '../optional-packages.js';
import { type BrowserOptions, findBrowsers, type FoundBrowser } from './find-browser.js';
import { chooseStack, type Setup, stackRule } from './stacks.js';
import { startBrowser } from './start-browser.js';

export interface LaunchBrowserOptions extends BrowserOptions {
  /** More options for puppeteer's `launch`; its `args` are added to the stack's. */
  readonly puppeteer?: LaunchOptions;
}

export interface LaunchedBrowser {
  readonly browser: Browser;
  /** The blank tab that the browser opened with. */
  readonly page: Page;
  /** The WebGL2 renderer's name. */
  readonly renderer: string;
  /** Ends the browser and removes its profile. */
  close(): Promise<void>;
}

/** No browser is installed, or none gives WebGL2 on the stack asked for. */
export class NoBrowserError extends Error {
  override readonly name = 'NoBrowserError';
}

/** Starts the first browser that gives WebGL2 on the chosen stack. Another renderer never stands in for it. */
export async function launchBrowser(options: LaunchBrowserOptions = {}): Promise<LaunchedBrowser> {
  const stack = chooseStack(options.stack);
  const { setups, accepts } = stackRule(stack);
  // A browser that fails in the same way with each setup is listed once.
  const failures = new Map<string, string>();
  const browsers = findBrowsers(options);
  // Without the driver, installing a browser would not help.
  await loadPuppeteer().catch((cause: Error) => Promise.reject(new NoBrowserError(cause.message, { cause })));
  for (const found of browsers) {
    for (const setup of found.family === 'firefox' ? setups.slice(0, 1) : setups) {
      try {
        return await attempt(found, setup, accepts, options);
      } catch (error) {
        const cause = (error as Error).message.trim().replaceAll('\n', '\n    ');
        failures.set(`${found.executable} ${cause.split('\n')[0]}`, `\n  ${found.executable}: ${cause}`);
      }
    }
  }
  throw new NoBrowserError(
    failures.size > 0
      ? `no browser gave WebGL2 on the stack "${stack}":${[...failures.values()].join('')}`
      : `no browser found for the stack "${stack}"; install Chrome, Chromium, Edge or Firefox, ` +
          'or name one in NOISETILE_BROWSER (on Linux x64, `npm install -D @sparticuz/chromium` also does)',
  );
}

/** Starts a browser and keeps it only if its renderer is the one wanted. */
async function attempt(
  found: FoundBrowser,
  setup: Setup,
  accepts: (renderer: string) => boolean,
  { sandbox, puppeteer }: LaunchBrowserOptions,
): Promise<LaunchedBrowser> {
  const { browser, close } = await startBrowser(found, setup, { sandbox, puppeteer });
  try {
    const page = (await browser.pages())[0] ?? (await browser.newPage());
    const renderer = await page.evaluate(readRenderer);
    if (renderer === undefined) {
      const needsDisplay = found.family === 'firefox' && process.platform === 'linux';
      throw new Error(
        `it has no WebGL2${needsDisplay ? '; without a display, run under `xvfb-run -a`' : ''}`,
      );
    }
    if (!accepts(renderer)) throw new Error(`it draws with ${renderer}`);
    return { browser, page, renderer, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Runs in the page. */
function readRenderer(): string | undefined {
  const gl = document.createElement('canvas').getContext('webgl2');
  if (!gl) return undefined;
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  return gl.getParameter(info ? info.UNMASKED_RENDERER_WEBGL : gl.RENDERER);
}
