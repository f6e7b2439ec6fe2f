import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { launchBrowser } from '../../src/nodejs/browser/launch-browser.js';
import type { Stack } from '../../src/nodejs/browser/stacks.js';

export type Site = Awaited<ReturnType<typeof openSite>>;

/** Builds the playground as `npm run build:playground` does, serves it from a subfolder, and starts a browser. */
export async function openSite(stack: Stack) {
  const folder = mkdtempSync(join(tmpdir(), 'noisetile-playground-'));
  const config = {
    configFile: join(import.meta.dirname, '../../examples/playground/vite.config.ts'),
    logLevel: 'warn' as const,
    build: { outDir: join(folder, 'site') },
  };
  await build(config);
  const server = await preview({ ...config, base: '/some/folder/', preview: { host: '127.0.0.1', port: 0 } });
  const { browser, close } = await launchBrowser({ stack });
  return {
    browser,
    folder,
    url: server.resolvedUrls!.local[0],
    async close() {
      await close();
      await server.close();
      rmSync(folder, { recursive: true });
    },
  };
}
