import type { Triple } from '../grid.js';
import type { Region } from '../options.js';

/** The texels of one layer that one draw covers, counted in the whole bake. */
export interface Tile {
  readonly x: number;
  readonly y: number;
  readonly layer: number;
  readonly width: number;
  readonly height: number;
}

export interface Extent {
  readonly width: number;
  readonly height: number;
}

/** The work in one draw, in 2D Perlin evaluations: about a frame on a phone, far from any watchdog. */
export const workPerDraw = 2 ** 23;
/** The RGBA values that one draw writes, which bounds the memory of targets and the time to copy a readback. */
export const pixelsPerDraw = 2 ** 18;
/** Every WebGL2 device has textures this large. */
const largestTarget = 2048;

/** How a shader stores its samples. */
export interface Packing {
  /** The samples in a fragment along x and y. If there are several, each row of them fills a plane. */
  readonly block: readonly [number, number];
  readonly planes: number;
}

/** The largest tile that is quick to draw, for a field of `cost` with `samples` in each texel. */
export function tileExtent(
  region: Required<Region>,
  cost: number,
  [nx, ny, nz]: Triple,
  packing: Packing = { block: [1, 1], planes: 1 },
): Extent {
  const texels = Math.min(workPerDraw / cost, mostSamples(packing)) / (nx * ny * nz);
  const rows = packing.block[1];
  const whole = cover(region, rows);
  // Wide tiles copy in long runs, but GPUs shade in blocks and waste most of a tile that is very thin.
  const width = Math.min(whole.width, multiple(4, Math.min(largestTarget / nx, texels / 8)));
  const height = Math.min(
    whole.height,
    multiple(2 * rows, Math.min(largestTarget / (ny * nz), texels / width)),
  );
  return { width, height };
}

/** The room for as many such tiles, one above another, as are worth reading back at once. */
export function batchExtent(region: Required<Region>, { width, height }: Extent, packing: Packing): Extent {
  const all = Math.ceil(region.width / width) * Math.ceil(region.height / height) * region.depth;
  const most = Math.min(largestTarget, mostSamples(packing) / width);
  return { width, height: Math.min(all * height, multiple(height, most)) };
}

/** Tiles that cover the region, and may reach a little past it. */
export function* tilesOf(region: Required<Region>, extent: Extent, rows = 1): Generator<Tile> {
  const whole = cover(region, rows);
  const [right, top] = [whole.x + whole.width, whole.y + whole.height];
  for (let layer = region.z; layer < region.z + region.depth; layer++) {
    for (let y = whole.y; y < top; y += extent.height) {
      for (let x = whole.x; x < right; x += extent.width) {
        yield {
          x,
          y,
          layer,
          width: Math.min(extent.width, right - x),
          height: Math.min(extent.height, top - y),
        };
      }
    }
  }
}

/** The part of a tile that lies in the region. */
export function clip(tile: Tile, region: Required<Region>): Tile {
  const [x, y] = [Math.max(tile.x, region.x), Math.max(tile.y, region.y)];
  const width = Math.min(tile.x + tile.width, region.x + region.width) - x;
  const height = Math.min(tile.y + tile.height, region.y + region.height) - y;
  return { x, y, layer: tile.layer, width, height };
}

/**
 * The region grown to whole blocks of 4 × 2 texels, times `rows`. A texel then has the same neighbours in its fragment and in
 * its derivatives whatever region it is baked in, and so the same bits.
 */
function cover(region: Required<Region>, rows: number): Omit<Tile, 'layer'> {
  const tall = 2 * rows;
  const [x, y] = [region.x - (region.x % 4), region.y - (region.y % tall)];
  const width = 4 * Math.ceil((region.x + region.width - x) / 4);
  const height = tall * Math.ceil((region.y + region.height - y) / tall);
  return { x, y, width, height };
}

function mostSamples({ block, planes }: Packing): number {
  return (pixelsPerDraw * block[0] * block[1]) / planes;
}

/** The largest multiple of `step` up to `limit`, and at least `step`. */
function multiple(step: number, limit: number): number {
  return step * Math.max(1, Math.floor(limit / step));
}
