import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser, type LaunchedBrowser } from '../../src/nodejs/index.js';
import { stack } from '../support/page.js';
import { holdFrames, serveExamples } from './serve-examples.js';

/** The examples' own dev server and a browser, for one test file. An error in a page fails the test. */
export function useExamples(viewport = { width: 320, height: 300 }, browserOptions = {}) {
  const errors: string[] = [];
  let server: Awaited<ReturnType<typeof serveExamples>>;
  let browser: LaunchedBrowser;

  beforeAll(async () => {
    server = await serveExamples();
    browser = await launchBrowser({ stack, ...browserOptions });
    browser.page.on('pageerror', (error) => errors.push(String(error)));
    browser.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await browser.page.setViewport(viewport);
    await browser.page.evaluateOnNewDocument(holdFrames);
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  /** Opens an example at a time, as `serveExamples` does. */
  return async function open(name: string, milliseconds = 0, query = '') {
    const { page } = browser;
    await server.open(page, name, milliseconds, query);
    return {
      page,
      /** What an element shows, in 0..1, the lowest row first. */
      async pixels(selector = 'canvas') {
        const { width, height, text } = await page.$eval(selector, readPixels);
        const data = Float32Array.from(Buffer.from(text, 'base64'), (byte) => byte / 255);
        return { width, height, depth: 1, channels: 3, data };
      },
    };
  };
}

/** Calls a function of `inspect-scene.ts` in the page. */
export const inspect = (page, call) =>
  page.evaluate(
    `import('/@fs/${new URL('inspect-scene.ts', import.meta.url).pathname}').then((it) => it.${call})`,
  );

/** In the page. */
async function readPixels(element) {
  await element.decode?.();
  const [width, height] = [element.naturalWidth ?? element.width, element.naturalHeight ?? element.height];
  const context = new OffscreenCanvas(width, height).getContext('2d')!;
  context.setTransform(1, 0, 0, -1, 0, height);
  context.drawImage(element, 0, 0);
  const bytes = context.getImageData(0, 0, width, height).data.filter((_, index) => index % 4 < 3);
  return { width, height, text: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
}
