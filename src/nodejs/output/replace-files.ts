import { randomBytes } from 'node:crypto';
import { copyFileSync, existsSync, linkSync, renameSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { atExit } from '../at-exit.js';
import { onFile } from '../file-error.js';
import { removeQuietly } from '../remove-quietly.js';

/** Windows gives these errors while a virus scanner, an indexer or an engine's importer has a file open. */
const LOCK_ERRORS = ['EPERM', 'EBUSY', 'EACCES'];
/** The milliseconds to wait before each further try, about three seconds in all. */
const RETRY_DELAYS = [10, 20, 50, 100, 200, 400, 800, 1600];

/** An unused name for a temporary file in the folder of `path`, from where a rename is atomic. */
export function hiddenSibling(path: string): string {
  return join(dirname(path), `.${basename(path).slice(0, 60)}.${randomBytes(6).toString('hex')}.part`);
}

/** Renames each draft to its target. If one fails, or the process is interrupted, the earlier ones are undone. */
export async function replaceFiles(targetsByDraft: ReadonlyMap<string, string>): Promise<void> {
  const backups = new Map<string, string>();
  const replaced: string[] = [];
  const cleanUp = () => {
    if (replaced.length < targetsByDraft.size) {
      for (const target of replaced.splice(0)) restore(target, backups);
    }
    backups.forEach((backup) => removeQuietly(backup));
  };
  const withdraw = atExit(cleanUp);
  try {
    for (const [draft, target] of targetsByDraft) {
      const isLast = replaced.length === targetsByDraft.size - 1;
      await retryWhileLocked(target, () => {
        if (!isLast && !backups.has(target) && existsSync(target)) backups.set(target, backUp(target));
        renameSync(draft, target);
        replaced.push(target);
      });
    }
  } finally {
    cleanUp();
    withdraw();
  }
}

function retryWhileLocked(path: string, operation: () => void): Promise<void> {
  return onFile('write', path, async () => {
    for (const delay of RETRY_DELAYS) {
      try {
        return operation();
      } catch (error) {
        if (!LOCK_ERRORS.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      }
      await sleep(delay);
    }
    operation();
  });
}

/** Gives a file a second name. Where the file system has no hard links, that takes a copy. */
function backUp(path: string): string {
  const backup = hiddenSibling(path);
  try {
    linkSync(path, backup);
  } catch {
    copyFileSync(path, backup);
  }
  return backup;
}

/** Puts the old file back, or removes the new one if there was none. */
function restore(target: string, backups: Map<string, string>): void {
  const backup = backups.get(target);
  if (!backup) return removeQuietly(target);
  backups.delete(target);
  try {
    renameSync(backup, target);
  } catch {
    // The old contents stay in the hidden file, so they are not lost.
  }
}
