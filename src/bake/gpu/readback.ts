import type { FloatImage } from '../../image/image.js';
import type { ByName } from '../by-name.js';
import type { Region } from '../options.js';
import type { Job } from './job.js';
import { createPixelBuffer, readBuffer, readPlanes } from './pixel-buffer.js';
import { packPlanes } from './planes.js';
import type { Stage } from './samples.js';
import { clip, type Extent, type Tile } from './tiles.js';

/** A batch's way into the image, in three steps. Each returns the next. */
export type Readback = (tiles: readonly Tile[]) => Take;
/** Once the GPU has drawn the tiles and copied them to a pixel buffer: empties the buffer. */
type Take = () => Unpack;
/** Before the next batch is taken: puts the texels into the image, and counts them. It needs no GPU. */
type Unpack = () => number;

/** Draws batches of tiles above one another on a surface of `room` texels, and fills the images of `region` from it. */
export function createReadback(
  job: Job,
  images: ByName<FloatImage>,
  region: Required<Region>,
  { block, planes, draw }: Stage,
  room: Extent,
): Readback {
  const { slots } = packPlanes(images);
  const outputs = Object.entries(images).map(([name, image]) => ({ ...image, ...slots[name] }));
  /** Floats from one texel of the buffer to the next. */
  const stride = 4 / block[0];
  const floatsOf = ({ width, height }: Extent) => (width * height * stride * planes) / block[1];
  const firstTexel = ({ x, y, layer }: Tile) =>
    ((layer - region.z) * region.height + y - region.y) * region.width + x - region.x;
  const idle: WebGLBuffer[] = [];
  let staging: Float32Array | undefined;

  function take(buffer: WebGLBuffer, used: Extent, tiles: readonly Tile[]): Unpack {
    const parts = tiles.map((tile) => clip(tile, region));
    const texels = parts.reduce((sum, { width, height }) => sum + width * height, 0);
    // Where the buffer holds whole rows of one image and nothing else, they are not copied twice.
    if (used.width === region.width && floatsOf(used) === texels * outputs[0].channels) {
      const to = firstTexel(parts[0]) * outputs[0].channels;
      readBuffer(job.gl, buffer, outputs[0].data.subarray(to, to + floatsOf(used)));
      return () => texels;
    }
    const source = (staging ??= new Float32Array(floatsOf(room)));
    readBuffer(job.gl, buffer, source.subarray(0, floatsOf(used)));
    const floatsInRow = floatsOf({ width: used.width, height: 1 });
    return () => {
      for (let i = 0, below = 0; i < tiles.length; below += tiles[i++].height) {
        const [tile, part] = [tiles[i], parts[i]];
        for (let row = 0; row < part.height; row++) {
          const from = (below + part.y - tile.y + row) * floatsInRow + (part.x - tile.x) * stride;
          const to = firstTexel(part) + row * region.width;
          for (const { data, channels, plane, first } of outputs) {
            copyTexels(
              source,
              from + 4 * plane * used.width + first,
              stride,
              data,
              to * channels,
              channels,
              part.width,
            );
          }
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
