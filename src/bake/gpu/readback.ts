import type { FloatImage } from '../../image/image.js';
import type { Region } from '../options.js';
import type { Job } from './job.js';
import { createPixelBuffer, readPlanes, readRows } from './pixel-buffer.js';
import { createReceiver } from './receive.js';
import type { Stage } from './samples.js';
import type { Extent, Tile } from './tiles.js';

/**
 * The function that draws tiles, one above another on a `sheet`, and copies that into a pixel buffer. Once this has
 * run, its result takes them out for the image, as `createReceiver` describes.
 */
export function createReadback(
  job: Job,
  image: FloatImage,
  region: Required<Region>,
  stage: Stage,
  sheet: Extent,
) {
  const [planes, lanes] = stage.packed ? [image.channels, 4] : [1, 1];
  const fragments = (planes * sheet.width * sheet.height) / lanes;
  const receive = createReceiver(job.gl, image, region, stage.packed, fragments);
  const idle: WebGLBuffer[] = [];

  return (tiles: readonly Tile[]) => {
    const used = { width: 0, height: 0 };
    for (const tile of tiles) {
      stage.draw(tile, used.height);
      used.width = Math.max(used.width, tile.width);
      used.height += tile.height;
    }
    const buffer = idle.pop() ?? createPixelBuffer(job, fragments, job.device.readUsage);
    const area = { width: used.width / lanes, height: used.height / stage.rows };
    if (stage.rows > 1) readRows(job, buffer, stage.rows, area);
    else readPlanes(job, buffer, planes, area);
    return () => {
      idle.push(buffer);
      return receive(buffer, used, tiles);
    };
  };
}
