import type { FloatImage } from '../../image/image.js';
import { allocateImage, type Plan } from '../plan.js';
import { batchesOf } from './batches.js';
import type { Job } from './job.js';
import { createReadback } from './readback.js';
import { resolveStage, unchanged } from './resolve.js';
import { chooseShader, sampleStage } from './samples.js';
import { progressOf, runSteps, type Step } from './schedule.js';
import { batchExtent, tileExtent, tilesOf } from './tiles.js';

/** Draws the plan tile by tile, and reads a batch of them back through a pixel buffer once its fence has passed. */
export async function bakeImage(job: Job, plan: Plan): Promise<FloatImage> {
  const { region, grid } = plan;
  const image = allocateImage(plan);
  const supersampled = grid.samples[0] > 1;
  const shader = chooseShader(job, plan, !supersampled);
  const extent = tileExtent(region, plan.cost, grid.samples, shader);
  const room = supersampled ? extent : batchExtent(region, extent, shader);
  let stage = await sampleStage(job, plan, shader, room);
  if (supersampled) stage = await resolveStage(job, plan, room, stage, unchanged);

  const readback = createReadback(job, image, region, stage, room);
  const batches = batchesOf(
    tilesOf(region, extent, shader.block[1]),
    supersampled ? 0 : room.height,
    plan.cost,
  );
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
