import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { NoisetileError } from '../../error.js';
import type { EncodedBand } from '../../formats/bands.js';
import { type BandJob, type BandTask, buffersOf, type RunBand } from './band.js';

/** The job is left out when the thread already has it. */
export type Request = { readonly job?: BandJob; readonly task: BandTask };

export type Reply =
  | { readonly bands: EncodedBand[] }
  | { readonly refusal: { readonly path: string; readonly problem: string } }
  | { readonly error: unknown };

export interface Pool {
  readonly size: number;
  readonly run: RunBand;
  close(): Promise<void>;
}

interface Thread {
  readonly worker: Worker;
  job?: BandJob;
}

/** Threads that start when they are first needed. There are none where a bundler left their script behind. */
export function createPool(size: number): Pool | undefined {
  const script = new URL(/* @vite-ignore */ './worker.js', import.meta.url);
  if (size < 2 || !existsSync(script)) return undefined;
  const threads = new Set<Thread>();
  const idle: Thread[] = [];
  const waiting: ((thread: Thread) => void)[] = [];

  const start = (): Thread => {
    // A small nursery makes a thread drop each band's buffers soon after it is done with them.
    const thread = {
      worker: new Worker(script, { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 8 } }),
    };
    threads.add(thread);
    thread.worker.once('error', () => threads.delete(thread));
    return thread;
  };
  const acquire = () =>
    idle.pop() ?? (threads.size < size ? start() : new Promise<Thread>((resolve) => waiting.push(resolve)));
  const release = (thread: Thread) => {
    const alive = threads.has(thread);
    if (waiting.length > 0) return waiting.shift()!(alive ? thread : start());
    thread.worker.unref();
    if (alive) idle.push(thread);
  };

  return {
    size,
    async run(job, task, signal) {
      const thread = await acquire();
      try {
        return await ask(thread, job, task, signal);
      } catch (error) {
        // A thread cannot be called back from a band, and its late reply must not be taken for the next one's.
        if (signal?.aborted && threads.delete(thread)) void thread.worker.terminate();
        throw signal?.aborted ? signal.reason : error;
      } finally {
        release(thread);
      }
    },
    async close() {
      await Promise.all([...threads].map(({ worker }) => worker.terminate()));
    },
  };
}

async function ask(
  thread: Thread,
  job: BandJob,
  task: BandTask,
  signal?: AbortSignal,
): Promise<EncodedBand[]> {
  const { worker } = thread;
  const handedOver = buffersOf(Object.values(task.images).map(({ data }) => data));
  worker.ref();
  worker.postMessage({ job: job === thread.job ? undefined : job, task } satisfies Request, handedOver);
  thread.job = job;
  const [reply] = (await once(worker, 'message', { signal })) as [Reply];
  if ('bands' in reply) return reply.bands;
  throw 'refusal' in reply ? new NoisetileError(reply.refusal.path, reply.refusal.problem) : reply.error;
}
