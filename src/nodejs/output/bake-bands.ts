import { setMaxListeners } from 'node:events';
import type { Baker } from '../../bake/gpu/baker.js';
import { BLOCK_ROWS, type EncodedBand, planBands } from '../../formats/bands.js';
import { type BandJob, runBand } from './band.js';
import { inOrder } from './in-order.js';
import type { OutputPlan } from './plan.js';
import type { Pool } from './pool.js';

/** What does the work of a bake, and who follows it. */
export interface BakeContext {
  /** Without it, the CPU bakes. */
  readonly gpu?: Pick<Baker, 'bake'>;
  /** Without it, this thread does all. */
  readonly pool?: Pool;
  readonly signal: AbortSignal;
  /** Called after each band with the share of the bake that is done. */
  onProgress(done: number): void;
}

/** The most values in a band: 4 MB of floats, of which each thread holds a few. */
const BAND_VALUES = 2 ** 20;
/**
 * The work in a CPU band, in 2D Perlin evaluations. Each band sets up its kernels anew, so a large bake has large
 * ones; a small bake is still cut into `FEWEST_BANDS`, for threads to share.
 */
const [LEAST_WORK, MOST_WORK] = [2 ** 23, 2 ** 26];
const FEWEST_BANDS = 8;
/** A GPU band pays for a trip to the browser, so it is larger. */
const GPU_BAND_VALUES = 2 ** 21;

/** The bands of each slice. They do not depend on the number of threads, so neither do a file's bytes. */
function bandsOfSlice(
  { encoding: { layout, format }, region, cost }: OutputPlan,
  { gpu }: Pick<BakeContext, 'gpu'>,
) {
  if (gpu) return planBands(layout, GPU_BAND_VALUES);
  const share = (region.width * region.height * region.depth * cost) / FEWEST_BANDS;
  const work = Math.min(Math.max(share, LEAST_WORK), MOST_WORK);
  // Rows of a band share their set-up, so bands get thinner than a block only when that would take very long.
  const affordable = Math.ceil((2 * work) / (layout.width * cost));
  const block = format === 'exr' ? BLOCK_ROWS : Math.min(BLOCK_ROWS, affordable);
  return planBands(layout, Math.min(BAND_VALUES, (work * layout.channels) / cost), block);
}

/** Every band of every part in the order of the files, encoded if the plan streams. */
export async function* bakeBands(plan: OutputPlan, context: BakeContext): AsyncGenerator<EncodedBand, void> {
  const { field, options, region } = plan;
  const { gpu, pool, signal } = context;
  const job: BandJob = {
    bake: gpu ? undefined : { field, options },
    encoding: plan.streams ? plan.encoding : undefined,
  };
  const run = pool && (job.bake || job.encoding) ? pool.run : runBand;
  const bands = bandsOfSlice(plan, context);
  function* tasks() {
    for (let z = region.z; z < region.z + region.depth; z++) {
      for (const { y, rows } of bands)
        yield { y, rows, source: { ...region, y: region.y + y, height: rows, z, depth: 1 } };
    }
  }

  let rowsDone = 0;
  // Enough that no thread waits while the oldest band is being written, nor the GPU while one is encoded.
  const threads = pool?.size ?? 1;
  const ahead = gpu ? Math.min(4, threads + 1) : 2 * threads - 1;
  // Each busy thread listens to the signal, and there may be more than Node takes for a leak.
  setMaxListeners(0, signal);
  const finished = inOrder(tasks(), ahead, async (task) => {
    const baked = await gpu?.bake(field, { ...options, region: task.source, signal });
    return run(job, baked ? { ...task, source: baked.data } : task, signal);
  });
  for await (const band of finished) {
    signal.throwIfAborted();
    context.onProgress((rowsDone += band.rows) / (region.height * region.depth));
    yield band;
  }
}
