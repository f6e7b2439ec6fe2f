import type { FloatImage } from '../../image/image.js';
import { allocateImage, type Plan } from '../plan.js';
import { chooseQuads } from './choose-quads.js';
import type { Job } from './job.js';
import { createPixelBuffer, readPlanes, readRows } from './pixel-buffer.js';
import { createReceiver } from './receive.js';
import { resolveStage, unchanged } from './resolve.js';
import { sampleStage } from './samples.js';
import { progressOf, runSteps, type Step } from './schedule.js';
import { clip, tileExtent, tilesOf } from './tiles.js';

/** Draws the plan tile by tile, and reads each back through a pixel buffer once its fence has passed. */
export async function bakeImage(job: Job, plan: Plan): Promise<FloatImage> {
  const { gl } = job;
  const image = allocateImage(plan);
  const quads = chooseQuads(plan, plan.grid.samples[0] === 1);
  // Each readback has a fixed cost, so quads, which waste no channel, fill the same memory with a larger tile.
  const packing = quads ? 4 / image.channels : 1;
  const extent = tileExtent(plan.region, plan.cost, plan.grid.samples, packing, quads?.rows);
  let stage = await sampleStage(job, plan, extent, quads);
  if (plan.grid.samples[0] > 1) stage = await resolveStage(job, plan, extent, stage, unchanged);

  const [planes, lanes] = stage.packed ? [image.channels, 4] : [1, 1];
  const fragments = (planes * extent.width * extent.height) / lanes;
  const receive = createReceiver(gl, image, plan.region, stage.packed, fragments);
  const advance = progressOf(plan, image.width * image.height * image.depth);
  const idle: WebGLBuffer[] = [];

  function* steps(): Generator<Step> {
    for (const tile of tilesOf(plan.region, extent, quads?.rows)) {
      yield () => {
        const buffer = idle.pop() ?? createPixelBuffer(job, fragments, job.device.readUsage);
        stage.draw(tile);
        const area = { width: tile.width / lanes, height: tile.height / stage.rows };
        if (stage.rows > 1) readRows(job, buffer, stage.rows, area);
        else readPlanes(job, buffer, planes, area);
        return () => {
          const part = clip(tile, plan.region);
          receive(buffer, tile, part);
          idle.push(buffer);
          advance(part.width * part.height);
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
