import { gridPhase } from '../grid.js';
import type { SharedPlan } from '../plan.js';
import { imageUniforms } from './images.js';
import type { Job } from './job.js';
import { programOf } from './programs.js';
import { quadShader } from './quads/quads.js';
import { plainShader, type SampleShader } from './sample-shader.js';
import { canDraw, createSurface, draw, type Surface } from './surface.js';
import type { Extent, Packing, Tile } from './tiles.js';

/** One step on a tile's way from the field to the result. */
export interface Stage extends Packing {
  /**
   * Draws the tile to a surface, and leaves the surface bound. A stage with one sample in a texel can draw it `above`
   * so many rows of other tiles.
   */
  draw(tile: Tile, above?: number): Surface;
}

/** The quickest shader for a bake. Only a stage that is read back as it is can use stacks of quads. */
export function chooseShader(job: Job, plan: SharedPlan, mayStack: boolean): SampleShader {
  const quads = quadShader(plan, mayStack);
  if (quads && !canDraw(job, quads.planes)) return chooseShader(job, plan, false);
  return quads ?? plainShader(plan);
}

/** The stage that evaluates every sample of a tile. Samples at different z lie above one another. */
export async function sampleStage(
  job: Job,
  { grid }: SharedPlan,
  shader: SampleShader,
  extent: Extent,
): Promise<Stage> {
  const { block, planes } = shader;
  const [nx, ny, nz] = grid.samples;
  const fragmentsOf = ({ width, height }: Extent) => ({
    width: (width * nx) / block[0],
    height: (height * ny) / block[1],
  });
  const surface = createSurface(job, fragmentsOf({ ...extent, height: extent.height * nz }), planes);
  const images = imageUniforms(job, shader.inputs);
  const program = await programOf(job, shader);

  let phase: number | undefined;
  let uniformsOf: ReturnType<SampleShader['uniformsAt']>;
  return {
    block,
    planes,
    draw(tile, above = 0) {
      if (phase !== gridPhase(grid, tile.layer)) {
        phase = gridPhase(grid, tile.layer);
        uniformsOf = shader.uniformsAt(phase);
      }
      const area = fragmentsOf(tile);
      for (let slice = 0; slice < nz; slice++) {
        const bottom = above / block[1] + slice * area.height;
        const bakeOrigin = [tile.x * nx, tile.y * ny - bottom * block[1]];
        draw(
          job,
          program,
          surface,
          area,
          { ...uniformsOf(tile.layer, slice), ...images, bakeOrigin },
          bottom,
        );
      }
      return surface;
    },
  };
}
