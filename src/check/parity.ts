import { bakeCpu } from '../bake/cpu/bake-cpu.js';
import { gridPhase, gridPoint, type Triple } from '../bake/grid.js';
import type { BakeOptions } from '../bake/options.js';
import { planBake, type Plan } from '../bake/plan.js';
import { magnitude } from '../graph/facts.js';
import type { Field } from '../graph/field.js';
import { resolve } from '../graph/resolve.js';
import type { FloatImage, Pixels } from '../image/image.js';
import { holdsNormals, renormalise } from '../image/normals.js';
import { describe } from '../nodes/fields.js';
import { buildTape, type Tape } from '../cpu/reference/tape.js';
import { compare, errorBetween, placeOf, type Comparison, type TexelPlace } from './compare.js';
import { runRounded, withinRounding } from './rounding.js';

export interface Parity extends Comparison {
  /** Whether every value is within `tolerance` of the CPU's, or differs only as float32 rounding allows. */
  readonly ok: boolean;
  readonly tolerance: number;
  /** How many values are beyond the tolerance: next to a step, or where the field magnifies rounding. */
  readonly beyond: number;
  /** A value that rounding does not explain: `a` is the image's, `b` the CPU's. Set unless `ok`. */
  readonly fault?: Comparison['worst'];
  /** The CPU's bake. */
  readonly expected: FloatImage;
}

/** Of the values beyond the tolerance, this many of the worst are examined, and as many spread over the rest. */
const EXAMINED = 400;

/** Judges an image, baked elsewhere with these options, against the CPU reference of a field. */
export async function checkParity(field: Field, image: Pixels, options: BakeOptions = {}): Promise<Parity> {
  const size =
    (image.depth ?? 1) > 1 && !options.frames
      ? [image.width, image.height, image.depth ?? 1]
      : [image.width, image.height];
  const settings = { ...options, size: options.size ?? size };
  const expected = await bakeCpu(field, settings);
  const comparison = compare(image, expected);
  const tolerance = parityTolerance(field, options);

  const errorAt = (index: number) => errorBetween(image.data[index], expected.data[index]);
  const suspects: number[] = [];
  for (let index = 0; comparison.maxError > tolerance && index < expected.data.length; index++) {
    if (errorAt(index) > tolerance) suspects.push(index);
  }
  suspects.sort((a, b) => errorAt(b) - errorAt(a) || a - b);
  const stride = Math.ceil(suspects.length / EXAMINED);
  const plan = planBake(field, settings);
  const rounded = roundedTexels(plan);
  const fault = suspects
    .filter((_, rank) => rank < EXAMINED || rank % stride === 0)
    .map((index) => ({ ...placeOf(plan.layout, index), a: image.data[index], b: expected.data[index] }))
    .find((texel) => !withinRounding(texel.a, tolerance, (trial) => rounded(texel, trial)));
  return { ...comparison, ok: !fault, tolerance, beyond: suspects.length, fault, expected };
}

/** 1e-5 up to 16 cells a tile and 1e-4 beyond, for values of size 1. It grows with larger ones, as float32's steps do. */
export function parityTolerance(field: Field, { params }: Pick<BakeOptions, 'params'> = {}): number {
  const { cells, ranges } = describe(field, { params });
  return (cells <= 16 ? 1e-5 : 1e-4) * Math.max(1, magnitude(ranges) / 2);
}

/** Returns a function that evaluates a texel of the bake with the rounding errors of a trial. */
function roundedTexels({ field, grid, region, layout, paramsAt }: Plan) {
  const tapes = new Map<number, Tape>();
  const [nx, ny, nz] = grid.samples;
  return ({ x, y, z, channel }: TexelPlace, trial: number): number => {
    const phase = gridPhase(grid, region.z + z);
    const tape = tapes.get(phase) ?? buildTape(resolve(field, paramsAt(phase)).root);
    tapes.set(phase, tape);
    const count = nx * ny * nz;
    const mean = new Float64Array(layout.channels);
    for (let i = 0; i < count; i++) {
      const sample: Triple = [i % nx, Math.floor(i / nx) % ny, Math.floor(i / (nx * ny))];
      tape.p.set(gridPoint(grid, region.x + x, region.y + y, region.z + z, sample));
      runRounded(tape, trial * count + i);
      mean.forEach((_, c) => (mean[c] += tape.value[c] / count));
    }
    if (count > 1 && holdsNormals(layout)) renormalise(mean, layout.channels);
    return mean[channel];
  };
}
