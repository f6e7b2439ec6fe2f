import type { FloatImage } from '../../image/image.js';
import { allocateImage, type Plan } from '../plan.js';
import { batchesOf } from './batches.js';
import { chooseQuads } from './choose-quads.js';
import type { Job } from './job.js';
import { createReadback } from './readback.js';
import { resolveStage, unchanged } from './resolve.js';
import { sampleStage } from './samples.js';
import { progressOf, runSteps, type Step } from './schedule.js';
import { sheetExtent, tileExtent, tilesOf } from './tiles.js';

/** Draws the plan tile by tile, and reads a batch of them back through a pixel buffer once its fence has passed. */
export async function bakeImage(job: Job, plan: Plan): Promise<FloatImage> {
  const { region, grid } = plan;
  const image = allocateImage(plan);
  const supersampled = grid.samples[0] > 1;
  const quads = chooseQuads(plan, !supersampled);
  // Quads waste no channel, so more of them fill the same memory.
  const packing = quads ? 4 / image.channels : 1;
  const extent = tileExtent(region, plan.cost, grid.samples, packing, quads?.rows);
  const sheet = supersampled ? extent : sheetExtent(region, extent, packing);
  let stage = await sampleStage(job, plan, sheet, quads);
  if (supersampled) stage = await resolveStage(job, plan, sheet, stage, unchanged);

  const readback = createReadback(job, image, region, stage, sheet);
  const batches = batchesOf(tilesOf(region, extent, quads?.rows), supersampled ? 0 : sheet.height, plan.cost);
  const advance = progressOf(plan, image.width * image.height * image.depth);

  function* steps(): Generator<Step> {
    for (const batch of batches) {
      yield () => {
        const take = readback(batch);
        return () => {
          const unpack = take();
          return () => {
            const texels = unpack();
            batches.arrived(texels);
            advance(texels);
          };
        };
      };
    }
  }
  const done = runSteps(job, steps());
  // Before the first result is there, while the GPU draws.
  mapPages(image.data);
  await done;
  return image;
}

/** A new array gets its memory a page at a time, when that is first written to, which takes longer than the copy. */
function mapPages(data: Float32Array): void {
  for (let i = 0; i < Math.min(data.length, 2 ** 22); i += 1024) data[i] = 0;
}
