import { compose, type Shader as Composed } from '../../compose/compose.js';
import { resize } from '../../graph/terms.js';
import { gridPhase, gridPoint } from '../grid.js';
import type { Plan } from '../plan.js';
import type { Shader } from './compile-error.js';
import type { Device } from './device.js';
import { imageUniform } from './images.js';
import type { Job } from './job.js';
import { programOf } from './programs.js';
import { createSurface, draw, shaderHead, type Surface } from './surface.js';
import type { Extent, Tile } from './tiles.js';

/** One step on a tile's way from the field to the result. */
export interface Stage {
  /** Whether a fragment holds four scalars that lie side by side, or else one value. */
  readonly packed: boolean;
  /** Draws the tile to a surface, from its corner on, and leaves the surface bound. */
  draw(tile: Tile): Surface;
}

/** The stage that evaluates the field at every sample of a tile. Samples at different z lie above one another. */
export async function sampleStage(job: Job, plan: Plan, extent: Extent): Promise<Stage> {
  const { grid } = plan;
  const [nx, ny, nz] = grid.samples;
  const composed = compose(plan.field, { mipmaps: false });
  const program = await programOf(job, sampleShader(job.device, composed, grid.along === 'phase'));
  const surface = createSurface(job, { width: extent.width * nx, height: extent.height * ny * nz });
  const images = Object.fromEntries(
    Object.entries(composed.uniforms).flatMap(([name, uniform]) =>
      uniform.type === 'sampler2D' ? [[name, imageUniform(job, uniform)]] : [],
    ),
  );

  let phase: number | undefined;
  let params: object;
  return {
    packed: false,
    draw(tile) {
      if (phase !== gridPhase(grid, tile.layer)) {
        phase = gridPhase(grid, tile.layer);
        params = composed.uniformValues(plan.paramsAt(phase));
      }
      const area = { width: tile.width * nx, height: tile.height * ny };
      for (let sheet = 0; sheet < nz; sheet++) {
        const bottom = sheet * area.height;
        const place = {
          bakeOrigin: [tile.x * nx, tile.y * ny - bottom],
          bakeSize: [grid.size[0] * nx, grid.size[1] * ny],
          bakeSlice: gridPoint(grid, 0, 0, tile.layer, [0, 0, sheet]).slice(2),
        };
        draw(job, program, surface, area, { ...params, ...images, ...place }, bottom);
      }
      return surface;
    },
  };
}

/** The sample's index is added up in integers, so no compiler can make its point depend on the tile. */
function sampleShader(
  device: Device,
  { glsl, name, dimensions, channels, nodeAt }: Composed,
  inVariant: boolean,
): Shader {
  const head = shaderHead(device);
  const source = `${head}${glsl}
uniform ivec2 bakeOrigin;
uniform vec2 bakeSize, bakeSlice;
void main() {
  vec4 point = vec4((vec2(ivec2(gl_FragCoord.xy) + bakeOrigin) + 0.5) / bakeSize, bakeSlice);
  bakeStore(vec4(${name}(${resize('point', 4, dimensions)})${[', 0, 0, 1', ', 0, 1', ', 1', ''][channels - 1]}));
}
`;
  const before = head.split('\n').length - 1;
  return { source, nodeAt: (line) => nodeAt(line - before)?.replace(inVariant ? /^source\.?/ : '', '') };
}
