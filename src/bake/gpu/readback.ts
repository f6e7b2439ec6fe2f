import type { FloatImage } from '../../image/image.js';
import type { Region } from '../options.js';
import type { Job } from './job.js';
import { createPixelBuffer, readBuffer, readPlanes } from './pixel-buffer.js';
import type { Stage } from './samples.js';
import { clip, type Extent, type Tile } from './tiles.js';

/** A batch's way into the image, in three steps. Each returns the next. */
export type Readback = (tiles: readonly Tile[]) => Take;
/** Once the GPU has drawn the tiles and copied them to a pixel buffer: empties the buffer. */
type Take = () => Unpack;
/** Before the next batch is taken: puts the texels into the image, and counts them. It needs no GPU. */
type Unpack = () => number;

/** Draws batches of tiles above one another on a surface of `room` texels, and fills the image of `region` from it. */
export function createReadback(
  job: Job,
  { data, channels }: FloatImage,
  region: Required<Region>,
  { block, planes, draw }: Stage,
  room: Extent,
): Readback {
  /** Floats from one texel of the buffer to the next. */
  const stride = 4 / block[0];
  const floatsOf = ({ width, height }: Extent) => width * height * stride;
  const startInImage = ({ x, y, layer }: Tile) =>
    (((layer - region.z) * region.height + y - region.y) * region.width + x - region.x) * channels;
  const idle: WebGLBuffer[] = [];
  let staging: Float32Array | undefined;

  function take(buffer: WebGLBuffer, used: Extent, tiles: readonly Tile[]): Unpack {
    const parts = tiles.map((tile) => clip(tile, region));
    const texels = parts.reduce((sum, { width, height }) => sum + width * height, 0);
    // Where the buffer holds whole rows of the image and nothing else, they are not copied twice.
    if (stride === channels && used.width === region.width && texels === used.width * used.height) {
      const to = startInImage(parts[0]);
      readBuffer(job.gl, buffer, data.subarray(to, to + texels * channels));
      return () => texels;
    }
    const source = (staging ??= new Float32Array(floatsOf(room)));
    readBuffer(job.gl, buffer, source.subarray(0, floatsOf(used)));
    return () => {
      for (let i = 0, below = 0; i < tiles.length; below += tiles[i++].height) {
        const [tile, part] = [tiles[i], parts[i]];
        for (let row = 0; row < part.height; row++) {
          const from = ((below + part.y - tile.y + row) * used.width + part.x - tile.x) * stride;
          const to = startInImage(part) + row * region.width * channels;
          copyTexels(source, from, stride, data, to, channels, part.width);
        }
      }
      return texels;
    };
  }

  return (tiles) => {
    const used = { width: 0, height: 0 };
    for (const tile of tiles) {
      draw(tile, used.height);
      used.width = Math.max(used.width, tile.width);
      used.height += tile.height;
    }
    const buffer = idle.pop() ?? createPixelBuffer(job, 4 * floatsOf(room), job.device.readUsage);
    readPlanes(job.gl, buffer, planes, {
      x: 0,
      y: 0,
      width: used.width / block[0],
      height: used.height / block[1],
    });
    return () => {
      idle.push(buffer);
      return take(buffer, used, tiles);
    };
  };
}

/** Copies the first `channels` floats of `count` texels that lie `stride` floats apart. */
function copyTexels(
  source: Float32Array,
  from: number,
  stride: number,
  target: Float32Array,
  to: number,
  channels: number,
  count: number,
): void {
  if (stride === channels) return target.set(source.subarray(from, from + count * stride), to);
  for (const end = to + count * channels; to < end; from += stride, to += channels) {
    target[to] = source[from];
    if (channels > 1) target[to + 1] = source[from + 1];
    if (channels > 2) target[to + 2] = source[from + 2];
  }
}
