import { fail, show } from '../error.js';
import { boolean, number } from '../graph/options.js';
import { checkKeys } from '../graph/suggest.js';
import type { FloatImage } from '../image/image.js';
import { layoutOf, type SourceImage } from '../image/layout.js';

/** What the maps that are derived from a height image take. Lengths are in tile widths. */
export interface DerivedOptions {
  /** How deep a height of 1 is. Default 0.02. */
  readonly relief?: number;
  /** How far around a texel the surface counts. Default 1/16 for occlusion, and 1/128 for curvature. */
  readonly radius?: number;
  /** Whether the image tiles. If not, the surface is level beyond its borders. Default true. */
  readonly tiling?: boolean;
  /** The texels in one tile, `[width, height]`, if the image is a part of a bake. Default: the image's size. */
  readonly tile?: readonly [number, number];
}

/** A line through a texel, along which other texels lie at whole steps. */
export interface Direction {
  readonly x: number;
  readonly y: number;
  /** Of one step, in tile widths. */
  readonly length: number;
  /** The share of all directions that are nearest to this one. */
  readonly weight: number;
}

/** Heights in tile widths, with a margin around them, so that no loop needs to wrap. */
export interface HeightField {
  readonly width: number;
  readonly heights: Float32Array;
  readonly radius: number;
  readonly directions: readonly Direction[];
  /** The index in `heights` of a texel, which may lie in the margin. */
  indexOf(x: number, y: number): number;
}

/** Writes row `y` of a derived map. A texel depends only on those within reach, so regions join exactly. */
export type RowWriter = (y: number, row: Float32Array) => void;

/** How a map is derived. */
export interface Derivation {
  readonly defaultRadius: number;
  createRowWriter(field: HeightField): RowWriter;
}

/** Half of the directions of a king's and a knight's moves, in the order of their angles. */
const STEPS = [
  [1, 0],
  [2, 1],
  [1, 1],
  [1, 2],
  [0, 1],
  [-1, 2],
  [-1, 1],
  [-2, 1],
];

/** The farthest that a derived texel looks, in texels along x and y: the margin that a region needs. */
export function reachOf(
  { defaultRadius }: Derivation,
  tile: readonly number[],
  radius = defaultRadius,
): [number, number] {
  // A distance is rounded to whole steps, and a step is up to two texels.
  return [Math.ceil(radius * tile[0]) + 2, Math.ceil(radius * tile[1]) + 2];
}

/** A whole derived map. */
export function derive(derivation: Derivation, image: SourceImage, options: DerivedOptions): FloatImage {
  const writeRow = derivation.createRowWriter(readHeights(derivation, image, options));
  const { width, height, edges } = image;
  const data = new Float32Array(width * height);
  for (let y = 0; y < height; y++) writeRow(y, data.subarray(y * width, (y + 1) * width));
  return {
    width,
    height,
    depth: 1,
    channels: 1,
    ranges: [[0, 1]],
    content: 'data',
    ...(edges && { edges }),
    data,
  };
}

/** Checks the options, and takes the heights from the image's first channel. */
export function readHeights(
  derivation: Derivation,
  image: SourceImage,
  options: DerivedOptions,
): HeightField {
  const { width, height, depth, channels, edges, projection } = layoutOf(image);
  if (depth > 1 || projection) fail('image', 'it is a volume, a loop or a sphere; pass one flat height map');
  checkKeys(options, ['relief', 'radius', 'tiling', 'tile']);
  const relief = number(0, -1e3, 1e3).parse(options.relief ?? 0.02, 'relief') as number;
  const radius = number(0, 1e-6, 0.5).parse(options.radius ?? derivation.defaultRadius, 'radius') as number;
  const tiling = boolean(true).parse(options.tiling ?? true, 'tiling');
  const periods = [width, height].map((size) => Math.max(1, edges === 'shared' ? size - 1 : size));
  const { tile = periods } = options;
  if (!Array.isArray(tile) || tile.length !== 2 || !tile.every((size) => Number.isInteger(size) && size > 0))
    fail('tile', `${show(tile)} is not a size; use [width, height] in texels`);

  const [marginX, marginY] = reachOf(derivation, tile, radius);
  const inside = (at: number, size: number, period: number) =>
    at >= 0 && at < size ? at : tiling ? at - Math.floor(at / period) * period : at < 0 ? 0 : size - 1;
  const stride = width + 2 * marginX;
  const columns = Int32Array.from(
    { length: stride },
    (_, x) => inside(x - marginX, width, periods[0]) * channels,
  );
  const heights = new Float32Array(stride * (height + 2 * marginY));
  for (let y = 0; y < height + 2 * marginY; y++) {
    const start = inside(y - marginY, height, periods[1]) * width * channels;
    for (let x = 0; x < stride; x++) heights[y * stride + x] = image.data[start + columns[x]] * relief;
  }
  return {
    width,
    heights,
    radius,
    directions: directionsOf(tile),
    indexOf: (x, y) => (y + marginY) * stride + x + marginX,
  };
}

/** The whole number of steps that is nearest to a distance, and at least one. */
export function stepsAlong({ length }: Direction, distance: number): number {
  return Math.max(1, Math.round(distance / length));
}

function directionsOf([width, height]: readonly number[]): Direction[] {
  const angles = STEPS.map(([x, y]) => Math.atan2(y / height, x / width));
  return STEPS.map(([x, y], i) => ({
    x,
    y,
    length: Math.hypot(x / width, y / height),
    weight:
      ((angles[i + 1] ?? Math.PI) - (angles[i - 1] ?? angles[STEPS.length - 1] - Math.PI)) / (2 * Math.PI),
  }));
}
