import type { FloatImage } from '../../image/image.js';
import type { Region } from '../options.js';
import type { Job } from './job.js';
import { createPixelBuffer, readPlanes, readRows } from './pixel-buffer.js';
import { createReceiver } from './receive.js';
import type { Stage } from './samples.js';
import { type Extent, samplesPerDraw, type Tile } from './tiles.js';

/** The way of a stage's tiles through pixel buffers into an image. */
export interface Readback {
  /** The most texels in one batch. */
  readonly room: number;
  /** Draws tiles into a buffer. Once that has run, the result takes them out, as `createReceiver` describes. */
  send(tiles: readonly Tile[]): () => () => number;
}

export function createReadback(
  job: Job,
  image: FloatImage,
  region: Required<Region>,
  stage: Stage,
  extent: Extent,
): Readback {
  const [planes, lanes] = stage.packed ? [image.channels, 4] : [1, 1];
  const perTile = (planes * extent.width * extent.height) / lanes;
  const all =
    Math.ceil(region.width / extent.width) * Math.ceil(region.height / extent.height) * region.depth;
  const perBuffer = Math.max(1, Math.min(all, Math.floor(samplesPerDraw / perTile)));
  const receive = createReceiver(job.gl, image, region, stage.packed, perBuffer * perTile);
  const idle: WebGLBuffer[] = [];

  return {
    room: perBuffer * extent.width * extent.height,
    send(tiles) {
      const buffer = idle.pop() ?? createPixelBuffer(job, perBuffer * perTile, job.device.readUsage);
      let at = 0;
      for (const tile of tiles) {
        stage.draw(tile);
        const area = { width: tile.width / lanes, height: tile.height / stage.rows };
        if (stage.rows > 1) readRows(job, buffer, at, stage.rows, area);
        else readPlanes(job, buffer, at, planes, area);
        at += planes * area.width * tile.height;
        // Each draw goes to the GPU by itself, so that none is long.
        job.gl.flush();
      }
      return () => {
        idle.push(buffer);
        return receive(buffer, tiles);
      };
    },
  };
}
