import { composeQuads, type Quads } from './quads/quads.js';
import type { Plan } from '../plan.js';
import { sampleCall } from './sample-shader.js';

/** The samples of a bake from which it uses quads. Smaller bakes share one program, whatever their size. */
export const fewestForQuads = 2 ** 19;
/** A shared lattice takes about twice as long to compile, so a field with many needs a larger bake. */
const samplesPerLattice = 2 ** 17;
/** The samples from which rows are worth stacking. */
const fewestForStacks = 2 ** 21;

/**
 * The fast path, if the bake is large enough; with `stack`, one that may take several rows in a fragment.
 * The region has no say, because the paths round differently.
 */
export function chooseQuads({ field, grid, paramsAt }: Plan, stack = false): Quads | undefined {
  const size = [0, 1].map((axis) => grid.size[axis] * grid.samples[axis]);
  const samples = size[0] * size[1] * grid.size[2] * grid.samples[2] * grid.frames;
  if (samples < fewestForQuads) return;
  const quads = composeQuads(field, paramsAt(0), size, sampleCall, stack && samples >= fewestForStacks);
  return quads && samples >= quads.lattices * samplesPerLattice ? quads : undefined;
}
