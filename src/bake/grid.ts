import type { LoopAxis } from './options.js';

export type Triple = readonly [number, number, number];

/**
 * Where a bake's texels lie in the field. A *layer* is one width × height image of the result: the layers of a
 * volume come first, then those of the next frame.
 */
export interface Grid {
  /** Texels in one tile; the depth of a flat bake is 1. */
  readonly size: Triple;
  /** Samples in a texel along each axis. */
  readonly samples: Triple;
  /** Whether the bake spans z. If not, it cuts z at `slice`. */
  readonly volume: boolean;
  /** The z and w of the first frame. */
  readonly slice: readonly [number, number];
  readonly frames: number;
  /** Left out when the bake is no loop. */
  readonly along?: LoopAxis;
}

/** The point `[x, y, z, w]` at which texel (x, y) of a layer takes one of its samples. */
export function gridPoint(
  grid: Grid,
  x: number,
  y: number,
  layer = 0,
  sample: Triple = [0, 0, 0],
): [number, number, number, number] {
  const z = grid.volume
    ? coordinate(grid, 2, layer % grid.size[2], sample[2])
    : grid.slice[0] + advance(grid, 'z', layer);
  const w = grid.slice[1] + advance(grid, 'w', layer);
  return [coordinate(grid, 0, x, sample[0]), coordinate(grid, 1, y, sample[1]), z, w];
}

/** The turns by which every phase has advanced in a layer. */
export function gridPhase(grid: Grid, layer: number): number {
  return advance(grid, 'phase', layer);
}

/** Samples lie at the centres of a finer grid, so a texel with one sample is sampled at its own centre. */
function coordinate({ size, samples }: Grid, axis: number, texel: number, sample: number): number {
  return (texel * samples[axis] + sample + 0.5) / (size[axis] * samples[axis]);
}

/** Frame k of n is k/n of the way round, so the step from the last frame to the first is like any other. */
function advance(grid: Grid, axis: LoopAxis, layer: number): number {
  return grid.along === axis ? Math.floor(layer / grid.size[2]) / grid.frames : 0;
}
