import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { recipesIn } from './inputs.js';

/** One round of work. It reports each file before it reads it, and stops when `signal` says so. */
export type Round = (onRead: (path: string) => void, signal: AbortSignal) => Promise<void>;

const POLL_MS = 100;

/**
 * Runs `round` again whenever a file that it read changes, and cuts a running one short. It polls, which also sees
 * editors that save by renaming, files that do not exist yet, and network drives.
 */
export async function watch(round: Round): Promise<never> {
  for (;;) {
    const stamps = new Map<string, string>();
    const stale = new AbortController();
    const onRead = (path: string) => void stamps.set(path, stamps.get(path) ?? stampOf(path));
    const running = round(onRead, stale.signal).catch((error: unknown) => {
      if (!stale.signal.aborted) throw error;
    });
    await Promise.all([running, settledChange(stamps).then(() => stale.abort())]);
  }
}

/** Waits until a file has changed and then stayed the same for a moment, so that a save is not read halfway. */
async function settledChange(stamps: ReadonlyMap<string, string>): Promise<void> {
  for (let previous = ''; ;) {
    await sleep(POLL_MS);
    const current = [...stamps.keys()].map(stampOf).join();
    if (current !== [...stamps.values()].join() && current === previous) return;
    previous = current;
  }
}

/** A folder counts by the names of its recipes alone, since the results may be written into it too. */
function stampOf(path: string): string {
  try {
    const stats = statSync(path);
    return (
      stats.isDirectory() ? recipesIn(path) : [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs]
    ).join();
  } catch {
    return '';
  }
}
