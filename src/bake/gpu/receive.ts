import type { FloatImage } from '../../image/image.js';
import type { Region } from '../options.js';
import { readBuffer } from './pixel-buffer.js';
import { clip, type Tile } from './tiles.js';

/**
 * The function that takes tiles out of a pixel buffer. It returns the one that puts them into the image of `region`,
 * before the next are taken, and counts their texels. The buffer holds at most `fragments`: for each tile, a plane for
 * each channel if it is `packed`, else RGBA.
 */
export function createReceiver(
  gl: WebGL2RenderingContext,
  { data, channels }: FloatImage,
  region: Required<Region>,
  packed: boolean,
  fragments: number,
): (buffer: WebGLBuffer, tiles: readonly Tile[]) => () => number {
  const stride = packed ? 1 : 4;
  const floatsOf = (tiles: readonly Tile[]) => texelsOf(tiles) * (packed ? channels : 4);
  const startInTile = (tile: Tile, part: Tile) => ((part.y - tile.y) * tile.width + part.x - tile.x) * stride;
  const startInImage = ({ x, y, layer }: Tile) =>
    (((layer - region.z) * region.height + y - region.y) * region.width + x - region.x) * channels;
  let staging: Float32Array | undefined;

  /** Copies `part` of the tile that begins at `start` in `source`. */
  function unpack(source: Float32Array, start: number, tile: Tile, part: Tile): void {
    const gap = packed ? tile.width * tile.height : 1;
    for (let row = 0; row < part.height; row++) {
      const from = start + startInTile(tile, part) + row * tile.width * stride;
      const to = startInImage(part) + row * region.width * channels;
      if (stride === channels) data.set(source.subarray(from, from + part.width * stride), to);
      else interleave(source, from, stride, gap, data, to, part.width, channels);
    }
  }

  return (buffer, tiles) => {
    const parts = tiles.map((tile) => clip(tile, region));
    const texels = texelsOf(parts);
    // Where the rows lie in the buffer as they do in the image, nothing is copied twice.
    const wholeRows = tiles.every(
      (tile, i) => tile.width === region.width && parts[i].width === region.width,
    );
    if (stride === channels && wholeRows && (tiles.length === 1 || texels === texelsOf(tiles))) {
      const to = startInImage(parts[0]);
      readBuffer(gl, buffer, startInTile(tiles[0], parts[0]), data.subarray(to, to + texels * channels));
      return () => texels;
    }

    const source = (staging ??= new Float32Array(4 * fragments));
    readBuffer(gl, buffer, 0, source.subarray(0, floatsOf(tiles)));
    return () => {
      let start = 0;
      tiles.forEach((tile, i) => {
        unpack(source, start, tile, parts[i]);
        start += floatsOf([tile]);
      });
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
