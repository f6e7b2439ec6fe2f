import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createServer as createVite, type ViteDevServer } from 'vite';
import type { TestProject } from 'vitest/node';
import { CHECKOUT } from './project.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** The port on which the sources are served to test pages. */
    sourcePort: number;
  }
}

/** Vitest's global setup: one server for all test pages, so that each module is transformed once in a run. */
export default async function serveSources(project: TestProject) {
  // Vite starts with the first request, so a run in which no page imports anything pays nothing.
  let vite: Promise<ViteDevServer> | undefined;
  const server = createServer(async (request, response) =>
    (await (vite ??= startVite())).middlewares(request, response),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  project.provide('sourcePort', (server.address() as AddressInfo).port);
  // In watch mode the sources change between runs.
  project.onTestsRerun(async () => (await vite)?.moduleGraph.invalidateAll());

  return async () => {
    server.close().closeAllConnections();
    await (await vite)?.close();
  };
}

function startVite(): Promise<ViteDevServer> {
  return createVite({
    root: CHECKOUT,
    appType: 'custom',
    optimizeDeps: { noDiscovery: true },
    // node_modules may be a link that leads out of the project.
    server: { middlewareMode: true, hmr: false, ws: false, watch: null, fs: { strict: false } },
  });
}
