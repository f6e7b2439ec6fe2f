import { repeatingAxes } from '../../image/mips.js';
import { holdsNormals } from '../../image/normals.js';
import type { Layout } from '../../image/layout.js';
import { CUBE_FACES } from '../sphere.js';
import type { Job } from './job.js';
import { createFilter } from './resolve.js';
import mip from './shaders/mip.glsl?raw';
import type { Encoding } from './surface.js';
import type { Texture } from './texture.js';
import { type Tile, tileExtent } from './tiles.js';

/**
 * For each mip level below the first, its texels and the stage that draws them. `generateMipmap` will not do:
 * it does not wrap or renormalise, and it refuses floats that the device cannot both draw and filter.
 */
export async function mipStages(job: Job, baked: Texture & Layout, encoding: Encoding) {
  if (baked.levels === 1) return [];
  const cube = baked.target === job.gl.TEXTURE_CUBE_MAP;
  // The faces of a cube are filtered one by one.
  const sizeOf = (level: number) =>
    [baked.width, baked.height, cube ? 1 : baked.depth].map((n) => Math.max(1, n >> level));
  const regionOf = (level: number) => {
    const [width, height, depth] = sizeOf(level);
    return { x: 0, y: 0, z: 0, width, height, depth: cube ? 6 : depth };
  };

  const deep = baked.target === job.gl.TEXTURE_3D;
  // A cube map has no `texelFetch`, but its filter is still the nearest texel.
  const [type, fetch] = cube
    ? [
        'Cube',
        'textureLod(source, face * vec3((2.0 * vec2(at.xy) + 1.0) / vec2(size.xy) - 1.0, 1), float(level))',
      ]
    : [deep ? '3D' : '2D', `texelFetch(source, at${deep ? '' : '.xy'}, level)`];
  const head = `uniform highp sampler${type} source;\n#define FETCH(at) ${fetch}\n`;
  // A fetch costs about half a Perlin evaluation, and the filter is four texels wide.
  const extent = tileExtent(regionOf(1), deep ? 32 : 8, [1, 1, 1]);
  const filter = await createFilter(job, extent, 1, encoding, head + mip);
  const always = {
    source: baked.texture,
    repeats: repeatingAxes(baked).map(Number),
    normals: holdsNormals(baked),
  };

  return Array.from({ length: baked.levels - 1 }, (_, level) => {
    const size = sizeOf(level);
    const ratio = sizeOf(level + 1).map((smaller, axis) => size[axis] / smaller);
    const draw = (tile: Tile) => {
      const place = { origin: [tile.x, tile.y, cube ? 0 : tile.layer], face: CUBE_FACES[tile.layer % 6] };
      return filter(tile, { ...always, ...place, level, size, ratio });
    };
    return { region: regionOf(level + 1), extent, stage: { draw } };
  });
}
