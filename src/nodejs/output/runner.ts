import { availableParallelism } from 'node:os';
import type { BakeOptions } from '../../bake/options.js';
import { fail, NoisetileError } from '../../error.js';
import { choice, integer } from '../../graph/options.js';
import { checkKeys } from '../../graph/suggest.js';
import type { BrowserOptions } from '../browser/find-browser.js';
import { chooseStack, isSoftwareRenderer } from '../browser/stacks.js';
import { suitsGpu } from './auto.js';
import type { BakeContext } from './context.js';
import { durationNotice } from './duration.js';
import type { OutputPlan } from './plan.js';
import { createPool } from './pool.js';
import { type MaterialFileBake, resultOf } from './result.js';
import { shareBrowser } from './shared-browser.js';
import { writeOutput } from './write-output.js';

export interface FileBakerOptions extends BrowserOptions {
  /**
   * `'auto'`, the default, uses the GPU if the machine has a real one and the bake takes more than a billion noise
   * evaluations, and otherwise the CPU.
   */
  readonly backend?: 'auto' | 'gpu' | 'cpu';
  /** Threads that bake and compress. Default: one for each core, up to 6. */
  readonly threads?: number;
  /** Hears why `'auto'` cannot use a GPU, and that a bake will take minutes. */
  readonly onNote?: (message: string) => void;
}

/** Carries out plans. They share one browser and one set of threads, each started on demand. */
export interface Runner {
  run(plan: OutputPlan, control: Pick<BakeOptions, 'onProgress' | 'signal'>): Promise<MaterialFileBake>;
  close(): Promise<void>;
}

/** More threads would take a large bake past 500 MB. */
const MAX_THREADS = 6;
/** Work, in 2D Perlin evaluations, from which threads repay their start. */
const THREADED_WORK = 2 ** 25;

export function createRunner(options: FileBakerOptions): Runner {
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
  const closed = new AbortController();

  /** `cost` is the work per texel that falls to this machine's cores. */
  function announce(plan: OutputPlan, context: BakeContext, cost: number): void {
    const cores = Math.min(context.pool?.size ?? 1, availableParallelism());
    const notice = durationNotice(workOf({ ...plan, cost }) / cores);
    if (notice) onNote?.(`${plan.paths[0]}: ${notice}`);
  }

  async function runOnCpu(plan: OutputPlan, context: BakeContext): Promise<MaterialFileBake> {
    announce(plan, context, plan.cost);
    return resultOf(plan, await writeOutput(plan, context), context.pool?.size ?? 1);
  }

  async function runOnGpu(plan: OutputPlan, context: BakeContext): Promise<MaterialFileBake> {
    const gpu = await browser.open();
    announce(plan, context, isSoftwareRenderer(gpu.renderer) ? plan.cost : 0);
    try {
      return resultOf(
        plan,
        await writeOutput(plan, { ...context, gpu }),
        context.pool?.size ?? 1,
        gpu.renderer,
      );
    } catch (error) {
      // If the browser may be what failed, the next bake gets a new one.
      if (!context.signal.aborted && !(error instanceof NoisetileError)) await browser.close();
      throw error;
    }
  }

  async function runOnEither(plan: OutputPlan, context: BakeContext): Promise<MaterialFileBake> {
    try {
      if (suitsGpu(plan, chooseStack(where.stack)) && !isSoftwareRenderer((await browser.open()).renderer)) {
        return await runOnGpu(plan, context);
      }
    } catch (error) {
      // The CPU stands in for a browser that is missing or dies. Bad input or a full disk would only fail again.
      if (context.signal.aborted || error instanceof NoisetileError) throw error;
      onNote?.(`baking on the CPU: ${(error as Error).message}`);
    }
    return runOnCpu(plan, context);
  }

  return {
    async run(plan, { onProgress, signal }) {
      if (closed.signal.aborted)
        fail('', 'this file baker was closed; make a new one with createFileBaker()');
      signal?.throwIfAborted();
      // Progress never falls, even if the CPU has to begin again.
      let furthest = 0;
      return { gpu: runOnGpu, cpu: runOnCpu, auto: runOnEither }[backend](plan, {
        pool: plan.portable && workOf(plan) > THREADED_WORK ? pool : undefined,
        signal: AbortSignal.any([closed.signal, ...(signal ? [signal] : [])]),
        onProgress: (done) => done > furthest && onProgress?.((furthest = done)),
      });
    },
    async close() {
      closed.abort();
      await Promise.all([browser.close(), pool?.close()]);
    },
  };
}

/** Encoding a value costs about four evaluations of Perlin noise. */
function workOf({ region, cost, textures }: OutputPlan): number {
  const channels = textures.reduce((sum, { encoding }) => sum + encoding.layout.channels, 0);
  return region.width * region.height * region.depth * (cost + 4 * channels);
}
