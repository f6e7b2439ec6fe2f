import type { FloatImage } from '../../image/image.js';
import { allocateImage, type Plan } from '../plan.js';
import type { Job } from './job.js';
import { resolveStage, unchanged } from './resolve.js';
import { sampleStage } from './samples.js';
import { progressOf, runSteps, type Step } from './schedule.js';
import { createPixelBuffer, readSurface } from './surface.js';
import { clip, type Tile, tileExtent, tilesOf } from './tiles.js';

/** Draws the plan tile by tile, and reads each back through a pixel buffer once its fence has passed. */
export async function bakeImage(job: Job, plan: Plan): Promise<FloatImage> {
  const { gl } = job;
  const image = allocateImage(plan);
  const extent = tileExtent(plan.region, plan.cost, plan.grid.samples);
  let stage = await sampleStage(job, plan, extent);
  if (plan.grid.samples[0] > 1) stage = await resolveStage(job, plan, extent, stage, unchanged);

  const stride = stage.packed ? 1 : 4;
  const floats = extent.width * extent.height * stride;
  const idle: WebGLBuffer[] = [];
  const advance = progressOf(plan, image.width * image.height * image.depth);
  let staging: Float32Array | undefined;

  /** Moves a tile from the bound pixel buffer into the image: directly, if its rows lie as the image's do. */
  const receive = (tile: Tile, part: Tile): void => {
    const { region } = plan;
    const start =
      ((part.layer - region.z) * region.height + part.y - region.y) * region.width + part.x - region.x;
    const skipped = ((part.y - tile.y) * tile.width + part.x - tile.x) * stride;
    if (stride === image.channels && tile.width === part.width && part.width === region.width) {
      const length = part.width * part.height * stride;
      gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 4 * skipped, image.data, start * stride, length);
      return;
    }
    staging ??= new Float32Array(floats);
    gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, staging, 0, tile.width * tile.height * stride);
    for (let row = 0; row < part.height; row++) {
      const from = skipped + row * tile.width * stride;
      copyRun(staging.subarray(from, from + part.width * stride), stride, image, start + row * region.width);
    }
  };

  function* steps(): Generator<Step> {
    for (const tile of tilesOf(plan.region, extent)) {
      yield () => {
        const buffer = idle.pop() ?? createPixelBuffer(job, floats / 4, gl.STREAM_READ);
        stage.draw(tile);
        readSurface(job, buffer, { width: (tile.width * stride) / 4, height: tile.height });
        return () => {
          const part = clip(tile, plan.region);
          job.use(() => {
            gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
            receive(tile, part);
          });
          idle.push(buffer);
          advance(part.width * part.height);
        };
      };
    }
  }
  await runSteps(job, steps());
  return image;
}

/** Copies texels that lie `stride` floats apart into the image, from its texel `start` on. */
function copyRun(run: Float32Array, stride: number, { data, channels }: FloatImage, start: number): void {
  if (stride === channels) return data.set(run, start * channels);
  for (let channel = 0; channel < channels; channel++) {
    for (
      let from = channel, to = start * channels + channel;
      from < run.length;
      from += stride, to += channels
    ) {
      data[to] = run[from];
    }
  }
}
