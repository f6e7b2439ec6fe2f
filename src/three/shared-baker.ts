import { type Baker, createBaker } from '../bake/gpu/baker.js';
import { isPlain } from '../graph/field.js';

/** Bakes that run together. The others wait, so that a hundred calls do not hold a hundred float images. */
const AT_ONCE = 4;

let shared: Baker | undefined;
let running = 0;
/** Functions that start the calls that wait, in the order of their arrival. */
const waiting = new Set<() => void>();

/**
 * Does the work with a baker that all overlapping calls share, and that is closed after the last of them.
 * A page gets about 16 WebGL contexts. With one for each call, the browser would take away the app's own.
 */
export async function withSharedBaker<T>(
  signal: AbortSignal | undefined,
  work: (baker: Baker) => Promise<T>,
): Promise<T> {
  if (running < AT_ONCE) running++;
  else await waitForTurn(signal);
  try {
    return await work((shared ??= createBaker()));
  } finally {
    endTurn();
  }
}

function waitForTurn(signal: AbortSignal | undefined): Promise<void> {
  // The bake itself refuses what is no signal, with a better message.
  const stop = signal instanceof AbortSignal ? signal : undefined;
  return new Promise((resolve, reject) => {
    stop?.throwIfAborted();
    const start = () => {
      stop?.removeEventListener('abort', leave);
      resolve();
    };
    const leave = () => {
      waiting.delete(start);
      reject(stop?.reason);
    };
    waiting.add(start);
    stop?.addEventListener('abort', leave, { once: true });
  });
}

/** Hands the turn to the next call, or closes the baker if no call is left. */
function endTurn(): void {
  const [next] = waiting;
  if (next) {
    waiting.delete(next);
    next();
  } else if (--running === 0) {
    shared?.dispose();
    shared = undefined;
  }
}

/** A copy of a bake's options. The caller may change its lists and parameters while this call waits for its turn. */
export function copyOptions<Options>(options: Options): Options {
  if (Array.isArray(options)) return options.map(copyOptions) as Options;
  if (!isPlain(options)) return options;
  return Object.fromEntries(
    Object.entries(options).map(([key, value]) => [key, copyOptions(value)]),
  ) as Options;
}
