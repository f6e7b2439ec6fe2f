import type { FloatImage } from '../../image/image.js';
import type { Region } from '../options.js';
import { readBuffer } from './pixel-buffer.js';
import type { Tile } from './tiles.js';

/**
 * The function that moves `part` of a tile from a pixel buffer into the image of `region`. The buffer holds at
 * most `fragments`: a plane for each channel if it is `packed`, else RGBA.
 */
export function createReceiver(
  gl: WebGL2RenderingContext,
  { data, channels }: FloatImage,
  region: Required<Region>,
  packed: boolean,
  fragments: number,
) {
  const stride = packed ? 1 : 4;
  let staging: Float32Array | undefined;

  return (buffer: WebGLBuffer, tile: Tile, part: Tile): void => {
    const firstRow = (part.layer - region.z) * region.height + part.y - region.y;
    const to = (firstRow * region.width + part.x - region.x) * channels;
    const from = ((part.y - tile.y) * tile.width + part.x - tile.x) * stride;
    const run = part.width * stride;
    // Where the rows lie in the buffer as they do in the image, nothing is copied twice.
    if (stride === channels && tile.width === part.width && part.width === region.width) {
      return readBuffer(gl, buffer, from, data.subarray(to, to + run * part.height));
    }

    const texels = tile.width * tile.height;
    staging ??= new Float32Array(4 * fragments);
    readBuffer(gl, buffer, 0, staging.subarray(0, texels * (packed ? channels : 4)));
    for (let row = 0; row < part.height; row++) {
      const [source, target] = [from + row * tile.width * stride, to + row * region.width * channels];
      if (stride === channels) data.set(staging.subarray(source, source + run), target);
      else interleave(staging, source, stride, packed ? texels : 1, data, target, part.width, channels);
    }
  };
}

/** Copies `count` texels that lie `stride` apart, and their channels `gap` apart, to `target` from `to` on. */
function interleave(
  source: Float32Array,
  from: number,
  stride: number,
  gap: number,
  target: Float32Array,
  to: number,
  count: number,
  channels: number,
): void {
  for (const end = to + count * channels; to < end; from += stride, to += channels) {
    target[to] = source[from];
    if (channels > 1) target[to + 1] = source[from + gap];
    if (channels > 2) target[to + 2] = source[from + 2 * gap];
    if (channels > 3) target[to + 3] = source[from + 3 * gap];
  }
}
