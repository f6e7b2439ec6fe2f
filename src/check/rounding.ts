import type { Range } from '../image/image.js';
import { mixSeed } from '../hash/salt.js';
import { runTape, type Tape } from '../cpu/reference/tape.js';

/** What a few float32 operations can do to a number of size 1. */
const ROUNDING = 2 ** -22;

/**
 * Evaluates a tape at its point as if in float32: every coordinate and every intermediate result is nudged by
 * a rounding error. `trial` chooses the errors. Near a step, trials fall on both sides of it; where a warp or a
 * difference magnifies rounding, they spread as widely as a correct GPU may.
 */
export function runRounded(tape: Tape, trial: number): void {
  let count = trial << 16;
  const nudge = (values: Float64Array) => {
    for (let i = 0; i < 4; i++)
      values[i] += ROUNDING * (Math.abs(values[i]) + 0.5) * Math.sin(mixSeed(count++));
  };
  nudge(tape.p);
  runTape(tape, nudge);
}

/** Whether `value` lies, within `tolerance`, between the lowest and the highest result of some trials. */
export function withinRounding(
  value: number,
  tolerance: number,
  evaluate: (trial: number) => number,
): boolean {
  let range: Range = [Infinity, -Infinity];
  for (let trial = 0; trial < 256; trial++) {
    const result = evaluate(trial);
    range = [Math.min(range[0], result), Math.max(range[1], result)];
    if (value >= range[0] - tolerance && value <= range[1] + tolerance) return true;
  }
  return false;
}
