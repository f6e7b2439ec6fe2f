import type { Plan } from '../plan.js';
import type { Job } from './job.js';
import { createFilter, type Encoding } from './resolve.js';
import mip from './shaders/mip.glsl?raw';
import type { Texture } from './texture.js';
import { type Tile, tileExtent } from './tiles.js';

/**
 * For each mip level below the first, its texels and the stage that draws them. `generateMipmap` will not do:
 * it does not wrap or renormalise, and it refuses floats that the device cannot both draw and filter.
 */
export async function mipStages(job: Job, plan: Plan, baked: Texture, encoding: Encoding) {
  if (baked.levels === 1) return [];
  const sizeOf = (level: number) =>
    [baked.width, baked.height, baked.depth].map((n) => Math.max(1, n >> level));
  const regionOf = (level: number) => {
    const [width, height, depth] = sizeOf(level);
    return { x: 0, y: 0, z: 0, width, height, depth };
  };

  const flat = baked.target === job.gl.TEXTURE_2D;
  const fetch = `uniform highp sampler${flat ? 2 : 3}D source;
#define FETCH(at) texelFetch(source, (at)${flat ? '.xy' : ''}, level)
`;
  // A fetch costs about half a Perlin evaluation, and the filter is four texels wide.
  const extent = tileExtent(regionOf(1), flat ? 8 : 32, [1, 1, 1]);
  const filter = await createFilter(job, plan, extent, encoding, fetch + mip);

  return Array.from({ length: baked.levels - 1 }, (_, level) => {
    const size = sizeOf(level);
    const ratio = sizeOf(level + 1).map((smaller, axis) => size[axis] / smaller);
    const draw = (tile: Tile) =>
      filter(tile, { source: baked.texture, level, size, ratio, origin: [tile.x, tile.y, tile.layer] });
    return { region: regionOf(level + 1), extent, stage: { draw } };
  });
}
