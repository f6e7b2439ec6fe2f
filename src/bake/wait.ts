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
