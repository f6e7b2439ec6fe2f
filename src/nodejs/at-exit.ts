const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const cleanups = new Set<() => void>();

/**
 * Runs `cleanup` when the process exits or is interrupted, and returns a function that withdraws it.
 * A signal still ends the process, unless the application listens for it.
 */
export function atExit(cleanup: () => void): () => void {
  if (cleanups.size === 0) {
    process.on('exit', cleanUp);
    for (const signal of SIGNALS) process.prependListener(signal, interrupt);
  }
  cleanups.add(cleanup);
  return () => withdraw(cleanup);
}

function withdraw(cleanup: () => void): void {
  cleanups.delete(cleanup);
  if (cleanups.size > 0) return;
  process.off('exit', cleanUp);
  for (const signal of SIGNALS) process.off(signal, interrupt);
}

function cleanUp(): void {
  for (const cleanup of cleanups) {
    cleanup();
    withdraw(cleanup);
  }
}

/** Listening for a signal turns its default action off, so raise it again when nobody else listens. */
function interrupt(signal: NodeJS.Signals): void {
  cleanUp();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
