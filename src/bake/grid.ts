import type { LoopAxis } from './options.js';
import { type SphereProjection, spherePoint } from './sphere.js';

export type Triple = readonly [number, number, number];

/**
 * Where a bake's texels lie in the field. A *layer* is one width × height image of the result: the layers of a
 * volume or the faces of a cube come first, then those of the next frame.
 */
export interface Grid {
  /** Texels in one tile. The depth of a flat bake is 1, and that of a cube 6. */
  readonly size: Triple;
  /** Samples in a texel along each axis. */
  readonly samples: Triple;
  /** Whether its layers span z. */
  readonly volume: boolean;
  /** The z and w of the first frame. A volume and a sphere use only w. */
  readonly slice: readonly [number, number];
  readonly frames: number;
  /** Left out when the bake is no loop. */
  readonly along?: LoopAxis;
  /** Left out when the bake is flat. */
  readonly projection?: SphereProjection;
  /** Set when the first and last texels lie on the borders of the tile. */
  readonly edges?: 'shared';
  /**
   * With shared edges, the axes along which the field tiles. There the last texel samples the very point that the
   * first does, so that rounding cannot tell them apart.
   */
  readonly closed?: readonly boolean[];
}

/** The point `[x, y, z, w]` at which texel (x, y) of a layer takes one of its samples. */
export function gridPoint(
  grid: Grid,
  x: number,
  y: number,
  layer = 0,
  sample: Triple = [0, 0, 0],
): [number, number, number, number] {
  const [u, v] = [gridCoordinate(grid, 0, x, sample[0]), gridCoordinate(grid, 1, y, sample[1])];
  const [z, w] = gridSlice(grid, layer, sample[2]);
  return grid.projection ? [...spherePoint(grid.projection, u, v, layer), w] : [u, v, z, w];
}

/** The z and w of a layer's samples. On a sphere, z has no meaning. */
export function gridSlice(grid: Grid, layer: number, sample = 0): [number, number] {
  const z = grid.volume
    ? gridCoordinate(grid, 2, layer % grid.size[2], sample)
    : grid.slice[0] + advance(grid, 'z', layer);
  return [z, grid.slice[1] + advance(grid, 'w', layer)];
}

/** The turns by which every phase has advanced in a layer. */
export function gridPhase(grid: Grid, layer: number): number {
  return advance(grid, 'phase', layer);
}

/** Where a sample lies along one axis of the image, from 0 to 1. A texel's samples are spread evenly around its centre. */
export function gridCoordinate(grid: Grid, axis: number, texel: number, sample: number): number {
  const [n, texels] = [grid.samples[axis], texelsPerTile(grid, axis)];
  const first = grid.edges ? 0.5 - n / 2 : 0.5;
  const wrapped = texel === texels && grid.closed?.[axis] ? 0 : texel;
  return (wrapped * n + sample + first) / (texels * n);
}

/** The steps from texel to texel that cross one tile. With shared edges that is one fewer than there are texels. */
export function texelsPerTile({ size, edges }: Grid, axis: number): number {
  return size[axis] - (edges ? 1 : 0);
}

/** Frame k of n is k/n of the way round, so the step from the last frame to the first is like any other. */
function advance(grid: Grid, axis: LoopAxis, layer: number): number {
  return grid.along === axis ? Math.floor(layer / grid.size[2]) / grid.frames : 0;
}
