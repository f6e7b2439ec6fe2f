import { NoisetileError } from '../error.js';
import type { Field } from '../graph/field.js';
import { describe } from '../nodes/fields.js';
import { type Assignment, keysOf } from './assignments.js';

/** Runs `work`, and has `explain` reword its failure. */
export function rethrowing<T>(explain: (error: unknown) => unknown, work: () => Promise<T>): Promise<T> {
  return work().catch((error: unknown) => Promise.reject(explain(error)));
}

/** A value from `--set` has no line in the recipe. */
export function blameAssignment(
  error: unknown,
  assignments: readonly Assignment[],
): NoisetileError | undefined {
  if (!(error instanceof NoisetileError)) return undefined;
  const faulty = keysOf(error.path);
  const isSet = assignments.some(([path]) => keysOf(path).every((key, index) => key === faulty[index]));
  return isSet ? new NoisetileError(error.path, `${error.problem} (from --set)`) : undefined;
}

/** A seam as the field had it before `--seed` wrapped it. */
export function asSeam(error: unknown, field: Field, plain: Field): NoisetileError | undefined {
  if (!(error instanceof NoisetileError)) return undefined;
  const axis = describe(field).seams.findIndex((seam) => seam && error.problem.startsWith(seam.problem));
  const problem = error.problem.replace('the bake option tiling: false', '--no-tiling');
  return axis < 0 ? undefined : new NoisetileError(describe(plain).seams[axis]!.path, problem);
}

/** The library's options go by the names of the flags. */
export function blameFlag(error: unknown): unknown {
  const flags =
    /^(size|slice|region|frames|along|supersample|bits|range|mips|sheet|sequence|columns|fps|seed|threads|name|browser)\b/;
  if (!(error instanceof NoisetileError)) return error;
  if (error.path.startsWith('params.'))
    return new NoisetileError(error.path.replace('params.', '--param '), error.problem);
  return flags.test(error.path) ? new NoisetileError(`--${error.path}`, error.problem) : error;
}
