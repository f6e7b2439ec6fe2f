import { holdsNormals } from '../../image/normals.js';
import type { Plan } from '../plan.js';
import type { Job } from './job.js';
import { programOf } from './programs.js';
import type { Stage } from './samples.js';
import encode from './shaders/encode.glsl?raw';
import resolve from './shaders/resolve.glsl?raw';
import { createSurface, draw, shaderHead } from './surface.js';
import type { Extent } from './tiles.js';

/** How a surface holds values: as `value * scale + bias`, in a format, or by default as the bits of floats. */
export interface Encoding {
  readonly format?: GLenum;
  readonly scale: readonly number[];
  readonly bias: readonly number[];
}

export const unchanged: Encoding = { scale: [1, 1, 1, 1], bias: [0, 0, 0, 0] };

/** A stage that turns samples into texels: one to a fragment, averaged and encoded. */
export async function resolveStage(
  job: Job,
  plan: Plan,
  extent: Extent,
  samples: Stage,
  encoding: Encoding,
): Promise<Stage> {
  const fetch =
    samples.block[0] > 1
      ? 'vec4(bakeLoad(source, ivec2(at.x >> 2, at.y))[at.x & 3], 0, 0, 1)'
      : 'bakeLoad(source, at)';
  const defines = `#define SAMPLES ivec3(${plan.grid.samples})\n#define FETCH(at) ${fetch}\n`;
  const filter = await createFilter(job, plan, extent, encoding, defines + resolve);
  return {
    block: [1, 1],
    planes: 1,
    draw: (tile) =>
      filter(tile, { source: samples.draw(tile).planes[0], rows: tile.height * plan.grid.samples[1] }),
  };
}

/** Prepares a shader that ends in `storeAverage`, and returns the function that draws it to its own surface. */
export async function createFilter(job: Job, plan: Plan, extent: Extent, encoding: Encoding, glsl: string) {
  const { format, scale, bias } = encoding;
  const head = shaderHead(1, format !== undefined);
  const program = await programOf(job, { source: head + encode + glsl });
  const surface = createSurface(job, extent, 1, format);
  const normals = holdsNormals(plan.layout);
  return (area: Extent, uniforms: object) => {
    draw(job, program, surface, area, { ...uniforms, scale, bias, normals });
    return surface;
  };
}
