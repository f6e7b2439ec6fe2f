import { get, type IncomingMessage, type ServerResponse } from 'node:http';
import { afterAll, beforeAll, inject } from 'vitest';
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
  beforeAll(async () => {
    Object.assign(page, await openTestPage({ stack, middleware: forwardToSources, ...options }));
  });
  afterAll(() => page.close?.());
  return page;
}

/** Fetches a module from the server of `source-server.ts`. The page may load modules only from its own origin. */
function forwardToSources({ url: path, headers }: IncomingMessage, response: ServerResponse): void {
  get({ host: '127.0.0.1', port: inject('sourcePort'), path, headers }, (answer) =>
    answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
  ).on('error', (error) => response.destroy(error));
}
