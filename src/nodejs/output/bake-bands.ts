import { setMaxListeners } from 'node:events';
import { mapsOf } from '../../engines/textures.js';
import type { EncodedBand } from '../../formats/bands.js';
import { type BandJob, runBand } from './band.js';
import type { BakeContext } from './context.js';
import { cutBands, inEverySlice, type Rows } from './cut-bands.js';
import { deriveBands } from './derive-bands.js';
import { inOrder } from './in-order.js';
import type { OutputPlan } from './plan.js';
import { bakeSource } from './source.js';

export interface FinishedBand extends Rows {
  /** One for each texture of the plan: encoded if that streams, and else its floats. */
  readonly results: readonly EncodedBand[];
}

/** Bakes all the plan's textures together, and yields every band of every slice in the order of the files. */
export async function* bakeBands(plan: OutputPlan, context: BakeContext): AsyncGenerator<FinishedBand, void> {
  const { source, options, textures } = plan;
  const { gpu, pool, signal } = context;
  const needed = new Set(textures.flatMap(({ name, packing }) => (packing ? mapsOf([packing]) : name)));
  const derived = plan.derived.filter((map) => needed.has(map));
  const maps = [...needed].filter((map) => !derived.includes(map));
  const job: BandJob = {
    bake: gpu || maps.length === 0 ? undefined : { source, maps, options },
    textures: textures.map(({ name, packing, encoding, streams }) => ({
      name,
      packing,
      encoding: streams ? encoding : undefined,
    })),
  };
  const run = pool && (job.bake || textures.some(({ streams }) => streams)) ? pool.run : runBand;
  const bands = cutBands(plan, gpu !== undefined);
  const derivedBands = derived.length > 0 ? deriveBands(plan, derived, bands, context) : undefined;

  // Enough that no thread waits while the oldest band is being written, nor the GPU while one is encoded.
  const threads = pool?.size ?? 1;
  const ahead = gpu ? Math.min(4, threads + 1) : 2 * threads - 1;
  // Each busy thread listens to the signal, and there may be more than Node takes for a leak.
  setMaxListeners(0, signal);
  const finished = inOrder(inEverySlice(plan.region, bands), ahead, async ({ y, rows, region }) => {
    const fromHeight = (await derivedBands?.next())?.value;
    const fromGpu =
      gpu && maps.length > 0 && (await bakeSource(source, maps, { ...options, region, signal }, gpu));
    return { y, rows, results: await run(job, { y, region, images: { ...fromHeight, ...fromGpu } }, signal) };
  });
  let rowsDone = 0;
  for await (const band of finished) {
    signal.throwIfAborted();
    context.onProgress((rowsDone += band.rows) / (plan.region.height * plan.region.depth));
    yield band;
  }
}
