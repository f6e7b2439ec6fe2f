import { bakeCpu } from '../bake/cpu/bake-cpu.js';
import type { BakeOptions } from '../bake/options.js';
import { type Plan, planBake } from '../bake/plan.js';
import { nextTask } from '../bake/wait.js';
import type { Field } from '../graph/field.js';
import type { FloatImage, Pixels } from '../image/image.js';
import { checkSameShape, compare, type Comparison, errorBetween, placeOf } from './compare.js';
import { roundingGives } from './explain.js';
import { referenceTexels } from './reference-texels.js';
import { channelTolerances } from './tolerance.js';

export { parityTolerance } from './tolerance.js';

export interface Parity extends Comparison {
  /** Whether every value is within its tolerance of the reference's, or of a result that float32 rounding gives. */
  readonly ok: boolean;
  /** The largest of the channels' tolerances. */
  readonly tolerance: number;
  /** How many values are beyond their tolerance: next to a step, or where the field magnifies rounding. */
  readonly beyond: number;
  /** A value that rounding does not explain: `a` is the image's, `b` the reference's. Set unless `ok`. */
  readonly fault?: Comparison['worst'];
  /** The CPU's bake. */
  readonly expected: FloatImage;
}

/** How much of a bake the slow reference repeats: this much work, in evaluations of 2D Perlin noise. */
const REFERENCE_WORK = 2 ** 19;

/** The reference gives at least this many texels, whatever they cost. */
const REFERENCE_TEXELS = 1024;

/** The longest that the check keeps the event loop waiting. */
const PAUSE_AFTER_MS = 12;

/**
 * Judges an image, baked elsewhere with these options, against the plain CPU reference of a field. A small image is
 * compared with the reference throughout. In a large one the reference gives an even spread of texels, and every
 * texel that differs from `bakeCpu`.
 */
export async function checkParity(
  field: Field,
  image: Pixels & Pick<FloatImage, 'projection' | 'edges'>,
  options: BakeOptions = {},
): Promise<Parity> {
  const { size = sizeOf(image, options), projection = image.projection, edges = image.edges } = options;
  const settings = { ...options, size, projection, edges };
  const expected = await bakeCpu(field, settings);
  checkSameShape(image, expected);
  const plan = planBake(field, settings);
  const { channels } = plan.layout;
  const tolerances = channelTolerances(plan.field, { params: plan.paramsAt(0) });
  const texelAt = referenceTexels(plan);
  const pause = createPause(options.signal);

  const errorAt = (index: number) => errorBetween(image.data[index], expected.data[index]);
  const isBeyond = (index: number) => errorAt(index) > tolerances[index % channels];
  const takeReference = (index: number) => {
    const place = placeOf(plan.layout, index);
    const texel = texelAt(place);
    expected.data.set(texel.mean(texel.field.exact), index - place.channel);
    return { place, texel };
  };

  for (const texel of spreadTexels(plan)) {
    takeReference(texel * channels);
    if (pause.isDue()) await pause.take();
  }

  const suspects = indicesWhere(expected.data.length, isBeyond).sort(
    (a, b) => errorAt(b) - errorAt(a) || a - b,
  );
  let fault: Parity['fault'];
  for (const index of suspects) {
    const { place, texel } = takeReference(index);
    if (
      isBeyond(index) &&
      !roundingGives(texel, place.channel, image.data[index], tolerances[place.channel])
    ) {
      fault = { ...place, a: image.data[index], b: expected.data[index] };
      break;
    }
    if (pause.isDue()) await pause.take();
  }

  const beyond = suspects.filter(isBeyond).length;
  return {
    ...compare(image, expected),
    ok: !fault,
    tolerance: Math.max(...tolerances),
    beyond,
    fault,
    expected,
  };
}

function sizeOf({ width, height, depth = 1 }: Pixels, { frames }: BakeOptions): number[] {
  return depth > 1 && !frames ? [width, height, depth] : [width, height];
}

/** The numbers of the texels that always come from the reference: all of them, or an even spread. */
function spreadTexels({ layout, grid, cost }: Plan): number[] {
  const total = layout.width * layout.height * layout.depth;
  const [nx, ny, nz] = grid.samples;
  const affordable = Math.floor(REFERENCE_WORK / (Math.max(cost, 1) * nx * ny * nz));
  const count = Math.min(total, Math.max(REFERENCE_TEXELS, affordable));
  // One texel from each equal share of the image, at a varying place in it so that they do not line up in columns.
  return Array.from({ length: count }, (_, i) => Math.floor(((i + ((i * Math.SQRT2) % 1)) * total) / count));
}

function indicesWhere(length: number, test: (index: number) => boolean): number[] {
  const indices = [];
  for (let index = 0; index < length; index++) if (test(index)) indices.push(index);
  return indices;
}

/** Lets long work give way to the event loop, so that a page stays live and an abort is heard. */
function createPause(signal?: AbortSignal) {
  let last = performance.now();
  return {
    isDue: () => performance.now() - last > PAUSE_AFTER_MS,
    async take() {
      await nextTask();
      signal?.throwIfAborted();
      last = performance.now();
    },
  };
}
