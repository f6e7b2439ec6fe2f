import { type ReusableArena, triesWasmByDefault, withArena } from '../../cpu/kernels/arena.js';
import type { Field } from '../../graph/field.js';
import { boolean } from '../../graph/options.js';
import type { FloatImage } from '../../image/image.js';
import { nodeTypes } from '../../nodes/registry.js';
import { gridPhase } from '../grid.js';
import type { BakeOptions } from '../options.js';
import { allocateImages, graphAt, planBake, type SharedPlan } from '../plan.js';
import { withPauses } from '../wait.js';
import { createRowSampler } from './rows.js';
import { createTexelFiller, type TexelFiller } from './texels.js';

export interface CpuOptions extends BakeOptions {
  /**
   * Whether to try WebAssembly, which gives the same bits several times as fast. By default pages and their
   * workers do not: a Content-Security-Policy may forbid it, and even to try is reported.
   */
  readonly wasm?: boolean;
}

/** The most samples in a row of a strip, and its most work in 2D Perlin evaluations: its arrays stay in the cache. */
const [STRIP_SAMPLES, STRIP_WORK] = [4096, 2 ** 16];
/** The least work between two looks at the clock, which cost as much as a short row. */
const LOOK_WORK = 2 ** 13;

/**
 * The kernels of the last bake, kept as long as its first field. They are not used again. V8 drops optimised code
 * once the last object that it ran on is collected, and the next bake would take twice as long.
 */
const warm: { kernels?: WeakMap<Field, unknown> } = {};

/** Bakes a field without a GPU. It pauses often, so the page stays live and `signal` is heard. */
export async function bakeCpu(field: Field, options: CpuOptions = {}): Promise<FloatImage> {
  nodeTypes();
  return (await runOnCpu(planBake(field, options, ['wasm']), options))[''];
}

/** Carries out a plan. With `float64`, no kernel computes in float32. */
export async function runOnCpu(
  plan: SharedPlan,
  { wasm = triesWasmByDefault() }: Pick<CpuOptions, 'wasm'>,
  float64 = false,
): Promise<Record<string, FloatImage>> {
  const simd = boolean(true, '').parse(wasm, 'wasm') as boolean;
  plan.signal?.throwIfAborted();
  const images = allocateImages(plan);
  await withArena(simd, (arena) => withPauses(fillStrips(plan, Object.values(images), arena, float64), plan));
  return images;
}

/** Fills the images in strips of columns, and yields the share that is done after every so much work. */
function* fillStrips(
  plan: SharedPlan,
  images: readonly FloatImage[],
  arena: ReusableArena,
  float64: boolean,
): Generator<number> {
  const { grid, region, cost } = plan;
  const { width, height, depth } = region;
  const [nx, ny, nz] = grid.samples;
  const texels = width * height * depth;
  const widest = Math.min(STRIP_SAMPLES, STRIP_WORK / (cost * ny * nz)) / nx;
  const strip = Math.ceil(width / Math.max(1, Math.round(width / widest)));
  const still = grid.along === 'phase' ? undefined : graphAt(plan, 0);
  let [done, reported] = [0, 0];
  for (let x = 0; x < width; x += strip) {
    const count = Math.min(strip, width - x);
    let fill: TexelFiller | undefined;
    for (let z = 0; z < depth; z++) {
      const layer = region.z + z;
      const phase = gridPhase(grid, layer);
      if (!fill || phase !== gridPhase(grid, layer - 1)) {
        arena.clear();
        const roots = Object.values((still ?? graphAt(plan, phase)).roots);
        const sampler = createRowSampler(roots, grid, region.x + x, count, { arena, float64 });
        warm.kernels = new WeakMap([[Object.values(plan.fields)[0], sampler]]);
        fill = createTexelFiller(sampler, grid.samples, images, arena);
      }
      for (let y = 0; y < height; y++) {
        fill(region.y + y, layer, (z * height + y) * width + x);
        done += count;
        if ((done - reported) * cost * nx * ny * nz >= LOOK_WORK && done < texels)
          yield (reported = done) / texels;
      }
    }
  }
  yield 1;
}
