import { fail, show } from '../error.js';
import { buildPipeline, type Pipeline } from './kernels/pipeline.js';
import { dimensionsOf } from '../graph/describe.js';
import type { Field } from '../graph/field.js';
import { resolveAny, type FieldOptions } from '../nodes/fields.js';

/** A field at one point in UV space. Coordinates that are left out are 0. */
export interface Sampler<Value extends number | number[] = number> {
  (x: number, y?: number, z?: number, w?: number): Value;
  /** The gradient of a scalar field, per UV unit, with a number for each dimension. */
  gradient(x: number, y?: number, z?: number, w?: number): number[];
}

/**
 * Evaluates a field on the CPU. A scalar field gives a number. One with several channels gives a list:
 * say so with `createSampler<number[]>(field)`.
 */
export function createSampler<Value extends number | number[] = number>(
  field: Field,
  options?: FieldOptions,
): Sampler<Value> {
  const graph = resolveAny(field, options);
  const channels = graph.root.facts.ranges.length;
  const pipeline = buildPipeline([graph.root]);
  const [[first]] = pipeline.values;
  let gradientPipeline: Pipeline | undefined;

  const scalar = (x: number, y = 0, z = 0, w = 0) => {
    runAt(pipeline, x, y, z, w);
    return first[0];
  };
  const vector = (x: number, y = 0, z = 0, w = 0) =>
    runAt(pipeline, x, y, z, w).values[0].map((lane) => lane[0]);
  const gradient = (x: number, y = 0, z = 0, w = 0) => {
    if (channels > 1) fail('gradient', `this field has ${channels} channels; sample a scalar one`);
    gradientPipeline ??= buildPipeline([graph.root], { gradient: true });
    return runAt(gradientPipeline, x, y, z, w)
      .values[0].slice(0, dimensionsOf(graph))
      .map((lane) => lane[0]);
  };
  return Object.assign(channels === 1 ? scalar : vector, { gradient }) as Sampler<Value>;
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
