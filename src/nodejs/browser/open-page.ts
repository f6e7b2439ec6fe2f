import type { Page } from 'puppeteer-core';
import { launchBrowser, type LaunchBrowserOptions, type LaunchedBrowser } from './launch-browser.js';
import { type PageServer, type PageServerOptions, startPageServer } from './page-server.js';
import type { Call, Outcome } from './page/runtime.js';
import { type Callback, decode, encode } from './wire.js';

export interface PageOptions extends LaunchBrowserOptions, PageServerOptions {}

/** Which function to call: an export of a self-contained ES module, given as text. */
export interface Target {
  readonly script: string;
  readonly name: string;
  readonly inWorker?: boolean;
}

export interface RemotePage {
  readonly renderer: string;
  readonly page: Page;
  /** Calls a function in the page. Typed arrays cross as raw bytes; functions among `args` are called back. */
  call(target: Target, ...args: unknown[]): Promise<unknown>;
  close(): Promise<void>;
}

/** Opens a page with WebGL2 in a browser of its own, ready to run scripts for Node. */
export async function openPage(options: PageOptions = {}): Promise<RemotePage> {
  // With network events on, the browser would copy every body to puppeteer as well.
  const launched = await launchBrowser({
    ...options,
    puppeteer: { networkEnabled: false, ...options.puppeteer },
  });
  let server: PageServer | undefined;
  try {
    server = await startPageServer(options);
    await launched.page.goto(server.url, { timeout: 120_000 });
    return connect(launched, server);
  } catch (error) {
    server?.close();
    await launched.close();
    throw error;
  }
}

function connect({ browser, page, renderer, close }: LaunchedBrowser, server: PageServer): RemotePage {
  const modules = new Map<string, string>();
  const waiting = new Set<(error: Error) => void>();
  let calls = 0;
  let ended: Error | undefined;

  const end = (message: string) => {
    ended ??= new Error(message);
    server.close();
    for (const reject of waiting) reject(ended);
  };
  const killed = () => end('the browser was killed or crashed; start another and try again');
  browser.once('disconnected', killed).process()?.once('exit', killed);
  page.once('error', () => end("the browser's page crashed, perhaps for lack of memory; try less at a time"));

  /** Serves a script under one name for good, so that its module keeps its state from call to call. */
  const moduleOf = (script: string): string => {
    if (!modules.has(script)) {
      server.routes.set(`module-${modules.size}.js`, () => [script]);
      modules.set(script, `./module-${modules.size}.js`);
    }
    return modules.get(script)!;
  };

  return {
    renderer,
    page,
    async call({ script, name, inWorker }, ...args) {
      if (ended) throw ended;
      const id = calls++;
      const exchange = serveCall(server, id, { module: moduleOf(script), name, args });
      try {
        await new Promise((resolve, reject) => {
          waiting.add(reject);
          page
            .evaluate(`noisetileCalls.${inWorker ? 'answerInWorker' : 'answer'}(${id}).then(() => {})`)
            // When the browser dies, the evaluation may be the first to hear of it.
            .then(resolve, (error) =>
              /^(TargetClose|ConnectionClosed)Error$/.test(error.name) ? killed() : reject(error),
            )
            .finally(() => waiting.delete(reject));
        });
        return exchange.result();
      } finally {
        exchange.withdraw();
      }
    },
    close() {
      end('the browser was closed');
      return close();
    },
  };
}

/** Adds the routes of one call: its arguments, its callbacks and its outcome. */
function serveCall({ routes }: PageServer, id: number, call: Call) {
  const paths = [`call/${id}`, `outcome/${id}`];
  const callbacks: Callback[] = [];
  const request = encode(call, (callback) => callbacks.push(callback) - 1);
  let outcome: Outcome;

  routes.set(`call/${id}`, () => request);
  routes.set(`outcome/${id}`, (body) => void (outcome = decode(body) as Outcome));
  callbacks.forEach((callback, index) => {
    paths.push(`callback/${id}/${index}`);
    routes.set(
      `callback/${id}/${index}`,
      async (body) => void (await callback(...(decode(body) as unknown[]))),
    );
  });
  return {
    result(): unknown {
      if ('error' in outcome) throw outcome.error;
      return outcome.value;
    },
    withdraw: () => paths.forEach((path) => routes.delete(path)),
  };
}
