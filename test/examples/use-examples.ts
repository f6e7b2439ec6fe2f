import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer, type ViteDevServer } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser, type LaunchedBrowser } from '../../src/nodejs/index.js';
import { stack } from '../support/page.js';
import { CHECKOUT } from '../support/project.js';

/** The examples' own dev server and a browser, for one test file. An error in a page fails the test. */
export function useExamples(viewport = { width: 320, height: 300 }) {
  const cacheDir = mkdtempSync(join(tmpdir(), 'noisetile-examples-'));
  const errors: string[] = [];
  let server: ViteDevServer;
  let browser: LaunchedBrowser;

  beforeAll(async () => {
    server = await createServer({
      configFile: join(CHECKOUT, 'examples/vite.config.ts'),
      cacheDir,
      logLevel: 'error',
      optimizeDeps: { noDiscovery: true },
      // node_modules may be a link that leads out of the project.
      server: { host: '127.0.0.1', port: 0, open: false, watch: null, fs: { strict: false } },
    });
    await server.listen();
    browser = await launchBrowser({ stack });
    browser.page.on('pageerror', (error) => errors.push(String(error)));
    browser.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await browser.page.setViewport(viewport);
    await browser.page.evaluateOnNewDocument(holdFrames);
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    await server?.close();
    rmSync(cacheDir, { recursive: true });
  });

  /** Opens an example and draws its frame at a time. In the page, `example` then holds what its module exports. */
  return async function open(name: string, milliseconds = 0) {
    const { page } = browser;
    await page.goto(`${server.resolvedUrls!.local[0]}${name}/`, { timeout: 0 });
    await page.evaluate(`import('./main.ts').then((exports) => void (globalThis.example = exports))`);
    await page.evaluate(`drawFrame(${milliseconds})`);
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

/** In the page: frames come only when the test asks, and stay on the canvas. */
function holdFrames() {
  const waiting: FrameRequestCallback[] = [];
  globalThis.requestAnimationFrame = (callback) => waiting.push(callback);
  globalThis.drawFrame = (time) => waiting.splice(0).forEach((callback) => callback(time));
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (type, options) {
    return getContext.call(this, type, { ...options, preserveDrawingBuffer: true });
  };
}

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
