import { NoisetileError } from '../error.js';
import type { Field } from '../graph/field.js';
import { isMaterial } from '../material/material.js';
import { pathInDefinition } from '../material/paths.js';
import type { Source } from '../nodejs/output/source.js';
import { describe } from '../nodes/fields.js';
import { type Assignment, keysOf } from './assignments.js';

const FLAG_OPTIONS =
  /^(size|slice|region|frames|along|supersample|projection|edges|bits|range|quality|mips|sheet|sequence|columns|fps|target|seed|threads|name|live|gradient|filter|group|binding|browser)\b/;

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

/** How the library's refusal of a seam ends. */
const SEAM_ADVICE = /along (\w); the bake option tiling: false/;

/** A fault of a bake that lies in the recipe, with its path there. `--seed` and `material` put nodes above the recipe's. */
export function asRecipeFault(error: unknown, baked: Source, written: Source): NoisetileError | undefined {
  if (!(error instanceof NoisetileError)) return undefined;
  const problem = error.problem.replace(SEAM_ADVICE, 'along $1; --no-tiling');
  if (isMaterial(baked)) {
    return error.path.startsWith('maps.')
      ? new NoisetileError(pathInDefinition(baked, error.path), problem)
      : undefined;
  }
  const axis = SEAM_ADVICE.exec(error.problem)?.[1];
  const seam = axis && describe(written as Field).seams['xyzw'.indexOf(axis)];
  return axis ? new NoisetileError(seam ? seam.path : error.path, problem) : undefined;
}

/** The library's options go by the names of the flags. */
export function blameFlag(error: unknown): unknown {
  if (!(error instanceof NoisetileError)) return error;
  if (error.path.startsWith('params.'))
    return new NoisetileError(error.path.replace('params.', '--param '), error.problem);
  const isFlag = error.path === 'maps' || FLAG_OPTIONS.test(error.path);
  return isFlag ? new NoisetileError(`--${error.path}`, error.problem) : error;
}
