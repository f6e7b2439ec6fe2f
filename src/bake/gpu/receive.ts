import type { FloatImage } from '../../image/image.js';
import type { Region } from '../options.js';
import { readBuffer } from './pixel-buffer.js';
import { clip, type Extent, type Tile } from './tiles.js';

/**
 * The function that takes a `sheet` of tiles, one above another, out of a pixel buffer. It returns the one that puts
 * them into the image of `region`, before the next are taken, and counts their texels. The buffer holds at most
 * `fragments`: a plane for each channel if it is `packed`, else RGBA.
 */
export function createReceiver(
  gl: WebGL2RenderingContext,
  { data, channels }: FloatImage,
  region: Required<Region>,
  packed: boolean,
  fragments: number,
): (buffer: WebGLBuffer, sheet: Extent, tiles: readonly Tile[]) => () => number {
  const stride = packed ? 1 : 4;
  const startInImage = ({ x, y, layer }: Tile) =>
    (((layer - region.z) * region.height + y - region.y) * region.width + x - region.x) * channels;
  let staging: Float32Array | undefined;

  return (buffer, sheet, tiles) => {
    const parts = tiles.map((tile) => clip(tile, region));
    const texels = texelsOf(parts);
    const plane = sheet.width * sheet.height;
    const startInTile = (i: number) =>
      ((parts[i].y - tiles[i].y) * sheet.width + parts[i].x - tiles[i].x) * stride;
    // Where the rows lie in the buffer as they do in the image, nothing is copied twice.
    const wholeRows = sheet.width === region.width && parts.every(({ width }) => width === region.width);
    if (stride === channels && wholeRows && (tiles.length === 1 || texels === plane)) {
      const to = startInImage(parts[0]);
      readBuffer(gl, buffer, startInTile(0), data.subarray(to, to + texels * channels));
      return () => texels;
    }

    const source = (staging ??= new Float32Array(4 * fragments));
    readBuffer(gl, buffer, 0, source.subarray(0, plane * (packed ? channels : 4)));
    return () => {
      for (let i = 0, below = 0; i < tiles.length; below += tiles[i++].height) {
        const { width, height } = parts[i];
        for (let row = 0; row < height; row++) {
          const from = startInTile(i) + (below + row) * sheet.width * stride;
          const to = startInImage(parts[i]) + row * region.width * channels;
          if (stride === channels) data.set(source.subarray(from, from + width * stride), to);
          else interleave(source, from, stride, packed ? plane : 1, data, to, width, channels);
        }
      }
      return texels;
    };
  };
}

function texelsOf(tiles: readonly Tile[]): number {
  return tiles.reduce((sum, { width, height }) => sum + width * height, 0);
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
