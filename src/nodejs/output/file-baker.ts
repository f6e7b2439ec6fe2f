import { availableParallelism } from 'node:os';
import { fail, NoisetileError } from '../../error.js';
import type { Field } from '../../graph/field.js';
import { choice, integer } from '../../graph/options.js';
import { checkKeys } from '../../graph/suggest.js';
import { resolveAny } from '../../nodes/fields.js';
import type { BrowserOptions } from '../browser/find-browser.js';
import { isPortable } from '../browser/portable-field.js';
import { createAuto, type Outcome } from './auto.js';
import type { Crew } from './bake-bands.js';
import type { FileOptions } from './options.js';
import { type OutputPlan, planOutput } from './plan.js';
import { createPool } from './pool.js';
import { type FileBake, resultOf } from './result.js';
import { shareBrowser } from './shared-browser.js';
import { writeOutput } from './write-output.js';

export interface FileBakerOptions extends BrowserOptions {
  /** `'auto'`, the default, takes the one that finishes first, and the CPU if there is no browser. */
  readonly backend?: 'auto' | 'gpu' | 'cpu';
  /** Threads that bake and compress. Default: one for each core, up to 6. */
  readonly threads?: number;
  /** Hears why `'auto'` cannot use a GPU. */
  readonly onNote?: (message: string) => void;
}

export interface FileBaker {
  /** Bakes to `path`, in the format of its extension. The files appear when all is done, or not at all. */
  bake(field: Field, path: string, options?: FileOptions): Promise<FileBake>;
  /** Ends the browser and the threads. */
  close(): Promise<void>;
}

/** More threads would take a large bake past 500 MB. */
const MAX_THREADS = 6;
/** Work, in 2D Perlin evaluations, from which threads repay their start; encoding a value costs about four. */
const THREADED_WORK = 2 ** 25;

/** Bakes fields to files. All its bakes share one browser and one set of threads, each started on demand. */
export function createFileBaker(options: FileBakerOptions = {}): FileBaker {
  checkKeys(options, ['backend', 'threads', 'onNote', 'browser', 'stack', 'sandbox']);
  const {
    backend = 'auto',
    threads = Math.min(availableParallelism(), MAX_THREADS),
    onNote,
    ...where
  } = options;
  choice(['auto', 'gpu', 'cpu'], '').parse(backend, 'backend');
  integer(1, 1, 256, '').parse(threads, 'threads');
  const pool = createPool(threads);
  const browser = shareBrowser(where);
  const auto = createAuto(browser, onNote ?? (() => {}));
  const closed = new AbortController();

  async function bakeOnGpu(plan: OutputPlan, crew: Crew): Promise<Outcome> {
    const gpu = await browser.open();
    try {
      return { files: await writeOutput(plan, { ...crew, gpu }), renderer: gpu.renderer };
    } catch (error) {
      // If the browser may be what failed, the next bake gets a new one.
      if (!crew.signal?.aborted && !(error instanceof NoisetileError)) await browser.close();
      throw error;
    }
  }

  return {
    async bake(field, path, given = {}) {
      if (closed.signal.aborted)
        fail('', 'this file baker was closed; make a new one with createFileBaker()');
      const plan = planOutput(field, path, given);
      let furthest = 0;
      const crew: Crew = {
        pool: workOf(plan) > THREADED_WORK && isPortable(resolveAny(field)) ? pool : undefined,
        signal: AbortSignal.any([closed.signal, ...(given.signal ? [given.signal] : [])]),
        onBand: (_, done) => done > furthest && given.onProgress?.((furthest = done)),
      };
      crew.signal?.throwIfAborted();
      const outcome = await { gpu: bakeOnGpu, cpu: bakeOnCpu, auto }[backend](plan, crew);
      return resultOf(plan, outcome, crew.pool?.size ?? 1);
    },
    async close() {
      closed.abort();
      await Promise.all([browser.close(), pool?.close()]);
    },
  };
}

async function bakeOnCpu(plan: OutputPlan, crew: Crew): Promise<Outcome> {
  return { files: await writeOutput(plan, crew) };
}

function workOf({ region, cost, encoding }: OutputPlan): number {
  return region.width * region.height * region.depth * (cost + 4 * encoding.layout.channels);
}
