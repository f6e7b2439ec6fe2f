/** The page's end of `openPage`. The same script runs in the page and in its workers. */
import { type Callback, decode, encode } from '../wire.js';

/** What Node asks for: an export of a module, called with arguments. */
export interface Call {
  readonly module: string;
  readonly name: string;
  readonly args: unknown[];
}

export type Outcome = { readonly value: unknown } | { readonly error: unknown };

if (typeof document === 'undefined') {
  addEventListener('message', ({ data }) => answer(data).then(() => postMessage('done'), reportError));
} else {
  Object.assign(globalThis, { noisetileCalls: { answer, answerInWorker } });
}

/** Fetches a call, makes it and posts its outcome. */
async function answer(id: number): Promise<void> {
  // Callbacks are sent one at a time, so that Node sees them in order, and before the outcome.
  let sent: Promise<unknown> = Promise.resolve();
  const borrow = (index: number): Callback => {
    return (...args) => {
      const body = pack(args);
      return (sent = sent.then(() => post(`callback/${id}/${index}`, body)));
    };
  };

  let outcome: Blob;
  try {
    const response = await fetch(`call/${id}`);
    const { module, name, args } = decode(await response.arrayBuffer(), borrow) as Call;
    const exports = await import(/* @vite-ignore */ module);
    outcome = pack({ value: await exports[name](...args) });
  } catch (error) {
    outcome = pack({ error });
  }
  await sent;
  await post(`outcome/${id}`, outcome);
}

/** Answers a call in a worker of its own. */
function answerInWorker(id: number): Promise<unknown> {
  const worker = new Worker(import.meta.url, { type: 'module' });
  worker.postMessage(id);
  return new Promise((resolve, reject) => {
    worker.addEventListener('message', resolve);
    worker.addEventListener('error', (event) => reject(new Error(`the worker failed: ${event.message}`)));
  }).finally(() => worker.terminate());
}

function pack(value: unknown): Blob {
  return new Blob(encode(value) as BlobPart[]);
}

async function post(path: string, body: Blob): Promise<void> {
  const response = await fetch(path, { method: 'POST', body });
  if (!response.ok) throw new Error(await response.text());
}
