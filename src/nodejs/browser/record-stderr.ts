import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { finished } from 'node:stream/promises';

const KEPT_CHARACTERS = 16_384;
const SHOWN_LINES = 8;
/** How long to wait for the rest of the output, in milliseconds. */
const PATIENCE = 500;

/**
 * Records the standard error of the next process that has `marker` in its arguments. Puppeteer hands over the
 * browser's process only if it starts, so this takes it from the channel on which Node announces each new one.
 */
export function recordStderr(marker: string) {
  let text = '';
  let stream: ChildProcess['stderr'] | undefined;
  const record = (chunk: Buffer) => (text = (text + chunk).slice(-KEPT_CHARACTERS));
  const onProcess = (message: unknown) => {
    const child = (message as { process: ChildProcess }).process;
    child.once('spawn', () => {
      if (child.spawnargs.some((arg) => arg.includes(marker))) stream = child.stderr?.on('data', record);
    });
  };
  subscribe('child_process', onProcess);

  return {
    async lastLines(): Promise<string[]> {
      if (stream) await finished(stream, { signal: AbortSignal.timeout(PATIENCE) }).catch(() => {});
      // After a fatal error Chromium prints its stack and registers, which would push the reason out of view.
      const lines = text.split(/\r?\n/).filter((line) => line.trim());
      const fatal = lines.findIndex((line) => line.includes('FATAL'));
      return (fatal < 0 ? lines : lines.slice(0, fatal + 1)).slice(-SHOWN_LINES);
    },
    stop(): void {
      unsubscribe('child_process', onProcess);
      stream?.off('data', record);
    },
  };
}
