import { fail, show } from '../error.js';
import { filteredReference } from '../filter/reference.js';
import { dimensionsOf } from '../graph/describe.js';
import type { Field, IfVector } from '../graph/field.js';
import type { GraphNode } from '../graph/kind.js';
import { boolean } from '../graph/options.js';
import { checkKeys } from '../graph/suggest.js';
import { resolveAny, type FieldOptions } from '../nodes/fields.js';
import { runTape } from '../reference/tape.js';
import { lastingArena, triesWasmByDefault } from './kernels/arena.js';
import { buildPipeline, type Pipeline } from './kernels/pipeline.js';
import { createSampleMany, type SampleMany } from './many.js';

export interface SamplerOptions extends FieldOptions {
  /**
   * Gives the mean over a square pixel this many UV units wide, as the function from `compose(field, { filter: true })`
   * does. It runs on the plain reference, so it is much slower.
   */
  readonly footprint?: number;
  /** Whether `many` tries WebAssembly, which gives the same bits faster. By default pages and their workers do not. */
  readonly wasm?: boolean;
}

/** A field at one point in UV space. Coordinates that are left out are 0. */
export interface Sampler<Value extends number | number[] = number> {
  (x: number, y?: number, z?: number, w?: number): Value;
  /** The gradient of a scalar field, per UV unit, with a number for each dimension. */
  gradient(x: number, y?: number, z?: number, w?: number): number[];
  /**
   * The field at many points, several times as fast as one by one. `points` has the coordinates of one point after
   * another, and `out` gets their channels likewise. It returns `out`. A `Float64Array` gets the same results as single
   * calls. A `Float32Array` is filled faster, and like a bake to within 1e-5.
   */
  many: SampleMany;
}

/** Builds the pipelines of a sampler: for a value at one point, for the gradient there, and for values at many. */
interface Builders {
  value(): Pipeline;
  gradient(): Pipeline;
  many(float64: boolean): Pipeline;
}

/** The most points in a batch of `many`, and its most work in evaluations of 2D Perlin noise. */
const MOST_POINTS = 128;
const MOST_WORK = 2 ** 16;

/**
 * Evaluates a field on the CPU. A scalar field gives a number. One with several channels gives a list.
 * Where its type does not show that, say so with `createSampler<number[]>(field)`.
 */
export function createSampler<F extends Field>(
  field: F & IfVector<F, unknown, never>,
  options?: SamplerOptions,
): Sampler<number[]>;
export function createSampler<Value extends number | number[] = number>(
  field: Field,
  options?: SamplerOptions,
): Sampler<Value>;
export function createSampler<Value extends number | number[] = number>(
  field: Field,
  options: SamplerOptions = {},
): Sampler<Value> {
  checkKeys(options, ['params', 'footprint', 'wasm']);
  const { params, footprint } = options;
  const wasm = boolean(true).parse(options.wasm ?? triesWasmByDefault(), 'wasm') as boolean;
  const graph = resolveAny(field, { params });
  const channels = graph.root.facts.ranges.length;
  const build =
    footprint === undefined
      ? kernelBuilders(graph.root, wasm)
      : filteredBuilders(field, channels, footprint, options);
  const pipeline = build.value();
  const [[first]] = pipeline.values;
  let gradientPipeline: Pipeline | undefined;

  const scalar = (x: number, y = 0, z = 0, w = 0) => {
    runAt(pipeline, x, y, z, w);
    return first[0];
  };
  const vector = (x: number, y = 0, z = 0, w = 0) =>
    runAt(pipeline, x, y, z, w).values[0].map((each) => each[0]);
  const gradient = (x: number, y = 0, z = 0, w = 0) => {
    if (channels > 1) fail('gradient', `this field has ${channels} channels; sample a scalar one`);
    gradientPipeline ??= build.gradient();
    const [slopes] = runAt(gradientPipeline, x, y, z, w).values;
    return slopes.slice(0, dimensionsOf(graph)).map((each) => each[0]);
  };
  const many = createSampleMany(graph, build.many);
  return Object.assign(channels === 1 ? scalar : vector, { gradient, many }) as Sampler<Value>;
}

function kernelBuilders(root: GraphNode, wasm: boolean): Builders {
  const count = Math.min(MOST_POINTS, Math.ceil(MOST_WORK / root.facts.cost));
  const common = { float64: true, scattered: true };
  return {
    value: () => buildPipeline([root], common),
    gradient: () => buildPipeline([root], { ...common, gradient: true }),
    many: (float64) =>
      buildPipeline([root], { ...common, float64, count, arena: wasm ? lastingArena() : undefined }),
  };
}

/** Filtered nodes have no kernels, so these pipelines run the reference at one point. */
function filteredBuilders(
  field: Field,
  channels: number,
  footprint: number,
  { params }: FieldOptions,
): Builders {
  const tapeFor = filteredReference(field, params);
  const components = (vector: Float64Array, length = 4) =>
    Array.from({ length }, (_, k) => vector.subarray(k, k + 1));
  const build = (gradient: boolean): Pipeline => {
    const tape = tapeFor(footprint, { gradient });
    const results = gradient ? components(tape.gradient) : components(tape.value, channels);
    return { p: components(tape.p), values: [results], run: () => runTape(tape) };
  };
  return { value: () => build(false), gradient: () => build(true), many: () => build(false) };
}

function runAt(pipeline: Pipeline, x: number, y: number, z: number, w: number): Pipeline {
  if (!Number.isFinite(x + y + z + w))
    fail('', `cannot sample at ${show([x, y, z, w])}; pass finite numbers, one for each axis`);
  const { p } = pipeline;
  p[0][0] = x;
  p[1][0] = y;
  p[2][0] = z;
  p[3][0] = w;
  pipeline.run();
  return pipeline;
}
