import { drawsInSoftware, type Stack } from '../browser/stacks.js';
import type { OutputPlan } from './plan.js';

/** In evaluations of 2D Perlin noise. A few cores do this many in the time that a browser takes to start and compile. */
const GPU_WORK = 1e9;

/**
 * `auto` uses the GPU if the machine has a real one and the bake takes more than a billion noise evaluations.
 * Whether a GPU is real is certain only once the browser names its renderer, so the caller checks that too.
 */
export function suitsGpu({ region, cost }: OutputPlan, stack: Stack): boolean {
  return region.width * region.height * region.depth * cost > GPU_WORK && !drawsInSoftware(stack);
}
