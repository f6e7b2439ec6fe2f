import { compose } from '../../compose/compose.js';
import type { Quads } from './quads/quads.js';
import { gridPhase, gridPoint } from '../grid.js';
import type { Plan } from '../plan.js';
import { chooseQuads } from './choose-quads.js';
import { imageUniforms } from './images.js';
import type { Job } from './job.js';
import { programOf } from './programs.js';
import { sampleShader } from './sample-shader.js';
import { createSurface, draw, type Surface, trySurface } from './surface.js';
import type { Extent, Tile } from './tiles.js';

/** One step on a tile's way from the field to the result. */
export interface Stage {
  /** Whether there is a plane for each channel, with four neighbours of a row in a fragment; else one of RGBA. */
  readonly packed: boolean;
  /** If more than 1, the one channel has a plane for each of so many rows, which share a fragment. */
  readonly rows: number;
  /**
   * Draws the tile to a surface, and leaves the surface bound. A stage with one sample in a texel can draw it `above`
   * so many rows of other tiles.
   */
  draw(tile: Tile, above?: number): Surface;
}

/** The stage that evaluates the field at every sample of a tile. Samples at different z lie above one another. */
export async function sampleStage(job: Job, plan: Plan, extent: Extent, offered?: Quads): Promise<Stage> {
  const { field, grid } = plan;
  const [nx, ny, nz] = grid.samples;
  const bakeSize = [grid.size[0] * nx, grid.size[1] * ny];
  const [width, height] = [extent.width * nx, extent.height * ny * nz];

  const planes =
    offered && trySurface(job, { width: width / 4, height: height / offered.rows }, offered.planes);
  if (!planes && offered && offered.rows > 1) return sampleStage(job, plan, extent, chooseQuads(plan));
  const quads = planes && offered;
  const rows = quads?.rows ?? 1;
  const surface = planes ?? createSurface(job, { width, height });
  const composed = quads?.composed ?? compose(field, { mipmaps: false });
  const images = imageUniforms(job, composed);
  const program = await programOf(job, sampleShader(grid, composed, quads));

  let phase: number | undefined;
  let params: object;
  return {
    packed: !!quads,
    rows,
    draw(tile, above = 0) {
      if (phase !== gridPhase(grid, tile.layer)) {
        phase = gridPhase(grid, tile.layer);
        params = composed.uniformValues(plan.paramsAt(phase));
      }
      const area = { width: (tile.width * nx) / (quads ? 4 : 1), height: (tile.height * ny) / rows };
      for (let sheet = 0; sheet < nz; sheet++) {
        const bottom = above / rows + sheet * area.height;
        const [, , z, w] = gridPoint(grid, 0, 0, tile.layer, [0, 0, sheet]);
        const place = { bakeOrigin: [tile.x * nx, tile.y * ny - bottom * rows], bakeSize, bakeSlice: [z, w] };
        draw(
          job,
          program,
          surface,
          area,
          { ...params, ...images, ...place, ...quads?.uniforms(z, w) },
          bottom,
        );
      }
      return surface;
    },
  };
}
