export interface ProgressBar {
  /** Returns the `onProgress` of a task that starts now. */
  follow(label: string): (done: number) => void;
  /** Wipes the bar, to make room for a line of text. */
  clear(): void;
}

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

const CELLS = 20;
const REDRAW_MS = 80;
const WIPE_LINE = '\r\x1b[K';

/** Draws on one line of a terminal, and nothing into a file or a pipe. */
export function createProgressBar(stream?: Terminal, now = () => performance.now()): ProgressBar {
  const terminal = stream?.isTTY && process.env.TERM !== 'dumb' ? stream : undefined;
  let shown = false;
  return {
    follow(label) {
      const start = now();
      let drawnAt = -Infinity;
      const draw = (done: number) => {
        if (!terminal || now() - drawnAt < REDRAW_MS) return;
        drawnAt = now();
        shown = true;
        const line = `${describeProgress(done, drawnAt - start)}  ${label.replace(/\p{Cc}/gu, '?')}`;
        terminal.write(WIPE_LINE + line.slice(0, (terminal.columns || 80) - 1));
      };
      draw(0);
      return draw;
    },
    clear() {
      if (shown) terminal?.write(WIPE_LINE);
      shown = false;
    },
  };
}

function describeProgress(done: number, elapsedMs: number): string {
  const bar = '█'.repeat(Math.round(done * CELLS)).padEnd(CELLS, '░');
  const percent = `${Math.floor(done * 100)}%`.padStart(4);
  const left =
    done > 0 && elapsedMs > 1000 ? `  ${Math.ceil((elapsedMs * (1 - done)) / done / 1000)} s left` : '';
  return `${bar} ${percent}${left}`;
}
