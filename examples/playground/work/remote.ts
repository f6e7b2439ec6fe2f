import { knownImages } from '../model/images.js';
import type { Reply, Request } from './protocol.js';
import type { Tasks } from './worker.js';

/** A worker, which keeps baking and encoding off the page's thread. */
export interface Remote {
  run<Name extends keyof Tasks>(
    task: Name,
    input: Parameters<Tasks[Name]>[0],
    onProgress?: (done: number) => void,
  ): Promise<Awaited<ReturnType<Tasks[Name]>>>;
  /** Ends the worker at once, even in the middle of encoding. Its open tasks reject. */
  stop(reason?: Error): void;
}

let shared: Remote | undefined;

export function startRemote(): Remote {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const listeners = new Map<number, (reply: Reply) => void>();
  const sent = new Map<string, unknown>();
  let calls = 0;

  function stop(reason = new Error('Cancelled.')): void {
    worker.terminate();
    if (shared === remote) shared = undefined;
    for (const [id, listener] of listeners) listener({ id, error: reason.message });
  }

  worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => listeners.get(data.id)?.(data));
  worker.addEventListener('error', () => stop(new Error('The worker stopped, perhaps for lack of memory.')));

  const remote: Remote = {
    stop,
    run: (task, input, onProgress) =>
      new Promise((resolve, reject) => {
        const id = calls++;
        listeners.set(id, ({ progress, result, error }) => {
          if (progress !== undefined) return onProgress?.(progress);
          listeners.delete(id);
          if (error === undefined) resolve(result as never);
          else reject(new Error(error));
        });
        const images = [...knownImages()].filter(([name, image]) => sent.get(name) !== image);
        for (const [name, image] of images) sent.set(name, image);
        worker.postMessage({ id, task, input, images } satisfies Request);
      }),
  };
  return remote;
}

/** The worker for short tasks, which stays open. */
export function background(): Remote {
  return (shared ??= startRemote());
}
