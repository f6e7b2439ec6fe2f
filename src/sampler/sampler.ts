import { fail, show } from '../error.js';
import { dimensionsOf } from '../graph/describe.js';
import type { Field } from '../graph/field.js';
import { resolveAny, type FieldOptions } from '../nodes/fields.js';
import { referenceStep } from './reference.js';
import { buildTape, runTape, type Tape } from './tape.js';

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
  const tape = buildTape(graph.root, referenceStep);
  let gradientTape: Tape | undefined;

  const scalar = (x: number, y = 0, z = 0, w = 0) => runAt(tape, x, y, z, w).value[0];
  const vector = (x: number, y = 0, z = 0, w = 0) => [...runAt(tape, x, y, z, w).value.subarray(0, channels)];
  const gradient = (x: number, y = 0, z = 0, w = 0) => {
    if (channels > 1) fail('gradient', `this field has ${channels} channels; sample a scalar one`);
    gradientTape ??= buildTape(graph.root, referenceStep, { gradient: true });
    return [...runAt(gradientTape, x, y, z, w).gradient.subarray(0, dimensionsOf(graph))];
  };
  return Object.assign(channels === 1 ? scalar : vector, { gradient }) as Sampler<Value>;
}

function runAt(tape: Tape, x: number, y: number, z: number, w: number): Tape {
  if (!Number.isFinite(x + y + z + w))
    fail('', `cannot sample at ${show([x, y, z, w])}; pass finite numbers, one for each axis`);
  const { p } = tape;
  p[0] = x;
  p[1] = y;
  p[2] = z;
  p[3] = w;
  runTape(tape);
  return tape;
}
