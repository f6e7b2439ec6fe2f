import type { BakeOptions } from './options.js';

/** Milliseconds of work between two pauses: within a frame at 60 Hz. */
const BUSY_TIME = 12;

/** Runs work that yields the share that is done, and last 1. It lets the event loop turn now and then. */
export async function withPauses(
  work: Iterable<number>,
  { onProgress, signal }: Pick<BakeOptions, 'onProgress' | 'signal'>,
): Promise<void> {
  let nextPause = performance.now() + BUSY_TIME;
  for (const done of work) {
    if (done < 1 && performance.now() < nextPause) continue;
    onProgress?.(done);
    if (done < 1) await nextTask();
    signal?.throwIfAborted();
    nextPause = performance.now() + BUSY_TIME;
  }
}

/** Lets the event loop turn once. A message, unlike a timer, is neither clamped nor throttled. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

/** Waits a moment between two looks at the GPU. A hidden page's timers may fire only once a minute. */
export async function pause(): Promise<void> {
  // A timer that is set from a timer would wait 4 ms.
  await nextTask();
  if (!globalThis.document?.hidden) await new Promise((resolve) => setTimeout(resolve, 1));
}
