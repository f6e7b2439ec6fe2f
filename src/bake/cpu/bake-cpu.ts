import { type ReusableArena, withArena } from '../../cpu/kernels/arena.js';
import type { Field } from '../../graph/field.js';
import { boolean } from '../../graph/options.js';
import { resolve } from '../../graph/resolve.js';
import type { FloatImage } from '../../image/image.js';
import { nodeTypes } from '../../nodes/registry.js';
import { gridPhase } from '../grid.js';
import type { BakeOptions } from '../options.js';
import { allocateImage, type Plan, planBake } from '../plan.js';
import { nextTask } from '../wait.js';
import { createTexelFiller, type TexelFiller } from './texels.js';

export interface CpuOptions extends BakeOptions {
  /**
   * Whether to try WebAssembly, which gives the same bits two to four times as fast. By default pages and their
   * workers do not: a Content-Security-Policy may forbid it, and even to try is reported.
   */
  readonly wasm?: boolean;
}

/** Milliseconds of work between two turns of the event loop: within a frame at 60 Hz. */
const TURN = 12;
/** The most samples in a row of a run, and its most work in 2D Perlin evaluations: its lanes stay in the cache. */
const [RUN_SAMPLES, RUN_WORK] = [4096, 2 ** 16];
/** The least work between two looks at the clock, which cost as much as a short row. */
const LOOK_WORK = 2 ** 13;

/**
 * The kernels of the last bake, kept as long as its field. They are not used again. V8 drops optimised code once the
 * last object that it ran on is collected, and the next bake would take twice as long.
 */
const warm: { kernels?: WeakMap<Field, TexelFiller> } = {};

/** Bakes a field without a GPU. It works in short turns, so the page stays live and `signal` is heard. */
export async function bakeCpu(field: Field, options: CpuOptions = {}): Promise<FloatImage> {
  nodeTypes();
  const plan = planBake(field, options, ['wasm']);
  const { wasm = !('isSecureContext' in globalThis) } = options;
  const simd = boolean(true, '').parse(wasm, 'wasm') as boolean;
  plan.signal?.throwIfAborted();
  const image = allocateImage(plan);
  await withArena(simd, (arena) => inTurns(fillRuns(plan, image, arena), plan));
  return image;
}

async function inTurns(work: Iterable<number>, { onProgress, signal }: Plan): Promise<void> {
  let turnEnds = performance.now() + TURN;
  for (const done of work) {
    if (done < 1 && performance.now() < turnEnds) continue;
    onProgress?.(done);
    if (done < 1) await nextTask();
    signal?.throwIfAborted();
    turnEnds = performance.now() + TURN;
  }
}

/** Fills the image in strips of columns, and yields the share that is done after every so much work. */
function* fillRuns(
  plan: Plan,
  { width, height, depth, channels, data }: FloatImage,
  arena: ReusableArena,
): Generator<number> {
  const { grid, region, cost } = plan;
  const [nx, ny, nz] = grid.samples;
  const texels = width * height * depth;
  const widest = Math.min(RUN_SAMPLES, RUN_WORK / (cost * ny * nz)) / nx;
  const strip = Math.ceil(width / Math.max(1, Math.round(width / widest)));
  const graphAt = (phase: number) => resolve(plan.field, plan.paramsAt(phase));
  const still = grid.along === 'phase' ? undefined : graphAt(0);
  let [done, reported] = [0, 0];
  for (let x = 0; x < width; x += strip) {
    const count = Math.min(strip, width - x);
    let fill: TexelFiller | undefined;
    for (let z = 0; z < depth; z++) {
      const layer = region.z + z;
      const phase = gridPhase(grid, layer);
      if (!fill || phase !== gridPhase(grid, layer - 1)) {
        arena.clear();
        fill = createTexelFiller(plan, still ?? graphAt(phase), region.x + x, count, arena);
        warm.kernels = new WeakMap([[plan.field, fill]]);
      }
      for (let y = 0; y < height; y++) {
        fill(region.y + y, layer, data, ((z * height + y) * width + x) * channels);
        done += count;
        if ((done - reported) * cost * nx * ny * nz >= LOOK_WORK && done < texels)
          yield (reported = done) / texels;
      }
    }
  }
  yield 1;
}
