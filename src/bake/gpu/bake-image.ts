import type { FloatImage } from '../../image/image.js';
import { allocateImage, type Plan } from '../plan.js';
import { batchesOf } from './batches.js';
import { chooseQuads } from './choose-quads.js';
import type { Job } from './job.js';
import { createReadback } from './readback.js';
import { resolveStage, unchanged } from './resolve.js';
import { sampleStage } from './samples.js';
import { progressOf, runSteps, type Step } from './schedule.js';
import { tileExtent, tilesOf } from './tiles.js';

/** Draws the plan tile by tile, and reads a batch of them back through a pixel buffer once its fence has passed. */
export async function bakeImage(job: Job, plan: Plan): Promise<FloatImage> {
  const { region, grid } = plan;
  const image = allocateImage(plan);
  const quads = chooseQuads(plan, grid.samples[0] === 1);
  // Quads waste no channel, so a larger tile fills the same memory.
  const extent = tileExtent(region, plan.cost, grid.samples, quads ? 4 / image.channels : 1, quads?.rows);
  let stage = await sampleStage(job, plan, extent, quads);
  if (grid.samples[0] > 1) stage = await resolveStage(job, plan, extent, stage, unchanged);

  const readback = createReadback(job, image, region, stage, extent);
  const cost = grid.samples.reduce((work, count) => work * count, plan.cost);
  const batches = batchesOf(tilesOf(region, extent, quads?.rows), readback.room, cost);
  const advance = progressOf(plan, image.width * image.height * image.depth);

  function* steps(): Generator<Step> {
    for (const batch of batches) {
      yield () => {
        const take = readback.send(batch);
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
