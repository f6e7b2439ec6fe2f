import { fileURLToPath } from 'node:url';
import type * as Library from 'noisetile';
import type { TestPage } from 'noisetile/testing';
import { build, type Rolldown } from 'vite';

declare global {
  /** In the page, after `loadLibrary`. */
  var noisetile: typeof Library;
}

/** Loads the built package into the page. */
export async function loadLibrary(page: TestPage): Promise<void> {
  const entry = fileURLToPath(new URL('../../dist/index.js', import.meta.url));
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, minify: false, lib: { entry, formats: ['es'], fileName: 'noisetile' } },
  })) as Rolldown.RolldownOutput[];
  await page.run(async (script) => {
    globalThis.noisetile = await import(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
  }, output[0].code);
}
