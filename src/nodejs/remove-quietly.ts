import { rmSync } from 'node:fs';

/**
 * Removes a temporary file or folder. On Windows a virus scanner or a process that is ending may hold it for a while.
 * If it outlasts the retries it stays behind, which is no reason to fail work that has succeeded.
 */
export function removeQuietly(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  } catch {
    // It stays behind.
  }
}
