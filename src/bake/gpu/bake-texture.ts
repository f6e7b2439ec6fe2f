import { fail } from '../../error.js';
import { boolean } from '../../graph/options.js';
import type { Layout } from '../../image/layout.js';
import type { BakeOptions, Region } from '../options.js';
import type { Plan } from '../plan.js';
import type { Job } from './job.js';
import { mipStages } from './mips.js';
import { resolveStage } from './resolve.js';
import { chooseShader, sampleStage } from './samples.js';
import { progressOf, runSteps, type Step } from './schedule.js';
import { chooseFormat, type TextureBits } from './texture-format.js';
import { createTexture, createWriter, filterTexture } from './texture.js';
import { clip, tileExtent, tilesOf } from './tiles.js';

export interface TextureOptions extends BakeOptions {
  /** 32 for floats, 16 for half floats, 8 for bytes. Default 32, or 16 where the device cannot filter floats. */
  readonly bits?: TextureBits;
  /** Default true. */
  readonly mipmaps?: boolean;
}

/** A texture on the baker's context. It is the caller's, to free with `gl.deleteTexture`. */
export interface BakedTexture extends Layout {
  readonly texture: WebGLTexture;
  /** `gl.TEXTURE_3D` for a volume or a loop, `gl.TEXTURE_CUBE_MAP` for a cube, else `gl.TEXTURE_2D`. */
  readonly target: GLenum;
  readonly internalFormat: GLenum;
  readonly bits: TextureBits;
  /** Mip levels, the full-size one included. */
  readonly levels: number;
}

/** Draws the plan and then its mip levels into a new texture. No texel leaves the GPU. */
export async function bakeTexture(
  job: Job,
  plan: Plan,
  { bits, mipmaps = true }: TextureOptions,
): Promise<BakedTexture> {
  const { gl } = job;
  const { grid, region } = plan;
  if (grid.volume && grid.frames > 1 && region.depth > grid.size[2]) {
    fail('frames', 'a texture holds one volume; bake each frame with region: { z: frame * depth, depth }');
  }
  const cube = grid.projection === 'cube';
  if (cube && (region.width !== region.height || region.depth !== 6 || region.z % 6 > 0)) {
    fail(
      grid.frames > 1 ? 'frames' : 'region',
      'a texture holds the six square faces of one cube; for a frame of a loop, use region: { z: frame * 6, depth: 6 }',
    );
  }
  const format = chooseFormat(job.device, plan.layout, bits);
  const largest = Math.max(region.width, region.height, cube ? 1 : region.depth);
  const shape = {
    ...plan.layout,
    target: cube ? gl.TEXTURE_CUBE_MAP : grid.volume || grid.along ? gl.TEXTURE_3D : gl.TEXTURE_2D,
    internalFormat: format.internalFormat,
    bits: format.bits,
    levels: boolean(true, '').parse(mipmaps, 'mipmaps') ? 32 - Math.clz32(largest) : 1,
  };
  const baked = { ...shape, texture: createTexture(job, shape) };

  const extent = tileExtent(region, plan.cost, grid.samples);
  const samples = await sampleStage(job, plan, chooseShader(job, plan, false), extent);
  const stage = await resolveStage(job, plan, extent, samples, format.encoding);
  const levels = [{ region, extent, stage }, ...(await mipStages(job, baked, format.encoding))];
  const write = createWriter(job, baked, format.encoding);
  const advance = progressOf(
    plan,
    levels.reduce((sum, level) => sum + texelsOf(level.region), 0),
  );

  function* steps(): Generator<Step> {
    for (const [level, { region, extent, stage }] of levels.entries()) {
      for (const tile of tilesOf(region, extent)) {
        yield () => {
          const part = clip(tile, region);
          stage.draw(tile);
          write(level, region, tile, part);
          return () => advance(part.width * part.height);
        };
      }
    }
  }
  await runSteps(job, steps());

  if (format.filtered) filterTexture(job, baked);
  return baked;
}

function texelsOf({ width, height, depth }: Required<Region>): number {
  return width * height * depth;
}
