import type { FloatImage } from '../../image/image.js';
import { pick } from '../by-name.js';
import { mapPages } from '../map-pages.js';
import { allocateImages, paramsIn, type SharedPlan } from '../plan.js';
import { batchesOf } from './batches.js';
import { imagesAmong } from './images.js';
import { type Job, textureUnits } from './job.js';
import { createReadback } from './readback.js';
import { resolveStage } from './resolve.js';
import { chooseShader, sampleStage } from './samples.js';
import { progressOf, runSteps, type Step } from './schedule.js';
import { canDraw, unchanged } from './surface.js';
import { batchExtent, tileExtent, tilesOf } from './tiles.js';

/** As much of each image as can be mapped while the GPU draws the first tiles. */
const FLOATS_MAPPED_AHEAD = 2 ** 22;

/** Draws the plan tile by tile, and reads a batch of them back through a pixel buffer once its fence has passed. */
export async function bakeImages(job: Job, plan: SharedPlan): Promise<Record<string, FloatImage>> {
  const { region, grid } = plan;
  const supersampled = grid.samples[0] > 1;
  const shader = chooseShader(job, plan, !supersampled);
  const fits = canDraw(job, shader.planes) && imagesAmong(shader.inputs).length <= textureUnits;
  if (!fits && Object.keys(plan.fields).length > 1) return bakeInHalves(job, plan);

  const images = allocateImages(plan);
  const extent = tileExtent(region, plan.cost, grid.samples, shader);
  const room = supersampled ? extent : batchExtent(region, extent, shader);
  let stage = await sampleStage(job, plan, shader, room);
  if (supersampled) stage = await resolveStage(job, plan, room, stage, unchanged);

  const readback = createReadback(job, images, region, stage, room);
  const batches = batchesOf(
    tilesOf(region, extent, shader.block[1]),
    supersampled ? 0 : room.height,
    plan.cost,
  );
  const advance = progressOf(plan, region.width * region.height * region.depth);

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
  // All steps at once, so that they are over before the first result is there.
  Array.from(mapPages(Object.values(images), FLOATS_MAPPED_AHEAD));
  await done;
  return images;
}

/** For fields that together need more planes or textures than the device has. */
async function bakeInHalves(job: Job, plan: SharedPlan): Promise<Record<string, FloatImage>> {
  const names = Object.keys(plan.fields);
  const halves = [names.slice(0, names.length >> 1), names.slice(names.length >> 1)];
  const images = {};
  for (const [index, half] of halves.entries()) {
    const fields = pick(plan.fields, half);
    const part: SharedPlan = {
      ...plan,
      fields,
      layouts: pick(plan.layouts, half),
      paramsAt: (phase) => paramsIn(fields, plan.paramsAt(phase)),
      onProgress: (done) => plan.onProgress?.((index + done) / 2),
    };
    Object.assign(images, await bakeImages(job, part));
  }
  return images;
}
