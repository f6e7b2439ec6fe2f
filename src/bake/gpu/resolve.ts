import { holdsNormals } from '../../image/normals.js';
import type { SharedPlan } from '../plan.js';
import type { Job } from './job.js';
import { packPlanes } from './planes.js';
import { programOf } from './programs.js';
import type { Stage } from './samples.js';
import encode from './shaders/encode.glsl?raw';
import resolve from './shaders/resolve.glsl?raw';
import { createSurface, draw, type Encoding, shaderHead } from './surface.js';
import type { Extent } from './tiles.js';

/** A stage that turns samples into texels: one to a fragment, averaged and encoded. */
export async function resolveStage(
  job: Job,
  { grid, layouts }: SharedPlan,
  extent: Extent,
  samples: Stage,
  encoding: Encoding,
): Promise<Stage> {
  const { planes, slots } = packPlanes(layouts);
  const normals = Object.keys(layouts).flatMap((name) =>
    holdsNormals(layouts[name]) ? slots[name].plane : [],
  );
  // A uniform for each plane: twgl binds the samplers of an array to the wrong units.
  const sources = Array.from({ length: planes }, (_, plane) => `source${plane}`);
  const stores = sources.map((source, plane) => {
    const renormalised = normals.includes(plane) && grid.samples[0] > 1;
    return `  bakeStore(${plane}, encode(average(${source}), ${renormalised}));`;
  });
  const fromQuads = 'vec4(bakeLoad(source, ivec2(at.x >> 2, at.y))[at.x & 3], 0, 0, 1)';
  const glsl = `#define SAMPLES ivec3(${grid.samples})
#define FETCH(source, at) ${samples.block[0] > 1 ? fromQuads : 'bakeLoad(source, at)'}
${resolve}
uniform highp usampler2D ${sources.join(', ')};
void main() {
${stores.join('\n')}
}`;
  const filter = await createFilter(job, extent, planes, encoding, glsl);
  return {
    block: [1, 1],
    planes,
    draw(tile) {
      const drawn = samples.draw(tile).planes.map((plane, index) => [sources[index], plane]);
      return filter(tile, { ...Object.fromEntries(drawn), rows: tile.height * grid.samples[1] });
    },
  };
}

/** Prepares a shader that calls `encode`, and returns the function that draws it to its own surface. */
export async function createFilter(
  job: Job,
  extent: Extent,
  planes: number,
  encoding: Encoding,
  glsl: string,
) {
  const { format, scale, bias } = encoding;
  const program = await programOf(job, { source: shaderHead(planes, format !== undefined) + encode + glsl });
  const surface = createSurface(job, extent, planes, format);
  return (area: Extent, uniforms: object) => {
    draw(job, program, surface, area, { ...uniforms, scale, bias });
    return surface;
  };
}
