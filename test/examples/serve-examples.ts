import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';

/** The examples' own dev server, on a free port. */
export async function serveExamples() {
  const cacheDir = mkdtempSync(join(tmpdir(), 'noisetile-examples-'));
  const server = await createServer({
    configFile: join(import.meta.dirname, '../../examples/vite.config.ts'),
    cacheDir,
    logLevel: 'error',
    optimizeDeps: { noDiscovery: true },
    // node_modules may be a link that leads out of the project.
    server: { host: '127.0.0.1', port: 0, open: false, watch: null, fs: { strict: false } },
  });
  await server.listen();
  return {
    /** Opens an example and draws its frame at a time. In the page, `example` then holds what its module exports. */
    async open(page, name: string, milliseconds: number, query = '') {
      await page.goto(`${server.resolvedUrls!.local[0]}${name}/${query}`, { timeout: 0 });
      await page.evaluate(`import('./main.ts').then((exports) => void (globalThis.example = exports))`);
      await page.evaluate(`drawFrame(${milliseconds})`);
    },
    async close() {
      await server.close();
      rmSync(cacheDir, { recursive: true });
    },
  };
}

/** Runs in a page before its own scripts: frames come only when `drawFrame` asks, and stay on the canvas. */
export function holdFrames() {
  const waiting: FrameRequestCallback[] = [];
  globalThis.requestAnimationFrame = (callback) => waiting.push(callback);
  globalThis.drawFrame = (time) => waiting.splice(0).forEach((callback) => callback(time));
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (type, options) {
    return getContext.call(this, type, { ...options, preserveDrawingBuffer: true });
  };
}
