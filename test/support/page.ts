import { join } from 'node:path';
import type { ViteDevServer } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import type { Stack } from '../../src/nodejs/browser/stacks.js';
import { openTestPage, type TestPage, type TestPageOptions } from '../../src/testing/open-test-page.js';

/** Tests draw on SwiftShader, which every machine has, unless NOISETILE_STACK says otherwise. */
export const stack = (process.env.NOISETILE_STACK || 'swiftshader') as Stack;

/** Forbids eval, inline scripts, blobs and every other origin. */
export const STRICT_CSP = "default-src 'self'";

/**
 * One WebGL2 page for a test file, open while its tests run. Code in the page can import src/ and packages:
 *
 *     const page = usePage();
 *     await page.render(fragmentShader, { size: 16, uniforms: { seed: 7 } });
 *     await page.run(async (field) => {
 *       const { createBaker } = await import('noisetile'); // or 'three', or '../../src/any/file.js'
 *       return createBaker().bake(field, { size: 16 });
 *     }, perlin());
 */
export function usePage(options: TestPageOptions = {}): TestPage {
  const page = {} as TestPage;
  let vite: Promise<ViteDevServer> | undefined;
  beforeAll(async () => {
    const middleware: TestPageOptions['middleware'] = async (...args) =>
      (await (vite ??= serveSources())).middlewares(...args);
    Object.assign(page, await openTestPage({ stack, middleware, ...options }));
  });
  afterAll(async () => {
    await page.close?.();
    await (await vite)?.close();
  });
  return page;
}

/** Transforms modules as the page asks for them. It starts with the first import, so a page that only renders pays nothing. */
async function serveSources(): Promise<ViteDevServer> {
  const { createServer } = await import('vite');
  return createServer({
    root: join(import.meta.dirname, '../..'),
    appType: 'custom',
    optimizeDeps: { noDiscovery: true },
    // node_modules may be a link that leads out of the project.
    server: { middlewareMode: true, hmr: false, ws: false, watch: null, fs: { strict: false } },
  });
}
