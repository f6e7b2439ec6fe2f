import { stripesOf } from '../../../nodes/pattern/stripes.js';
import type { wavesNode } from '../../../nodes/pattern/waves.js';
import { staged, type Kernel, type Samples, type Stages } from '../batch.js';
import { affine, derived, samplesOf } from '../coordinates.js';
import { sineOfTurns } from '../operations.js';
import { weightedSum } from '../sums.js';
import { softened } from './cells.js';

/** Upright waves are worked out once, and level ones once for each row. */
export const waves: Kernel<typeof wavesNode> = (options, s) => {
  const { shape, softness } = options;
  const phase = (options.phase + s.context.phase) % 1;
  const across = affine(
    s,
    stripesOf(options).counts.map((count, axis) => [s.p[axis], count]),
    phase,
  );
  const profile = (stages: Stages, t: Samples): Samples => {
    if (shape === 'sine') return weightedSum(stages, [[sineOfTurns(stages, t), 0.5]], 0.5);
    const f = staged(stages, (out) => {
      for (let i = 0; i < out.length; i++)
        out[i] =
          shape === 'saw'
            ? t[i] - Math.floor(t[i] + 0.5)
            : 2 * Math.abs(t[i] + 0.25 - Math.floor(t[i] + 0.75));
    });
    return shape === 'saw'
      ? weightedSum(
          stages,
          [
            [f, 1],
            [softened(stages, f, softness), -1],
          ],
          1,
        )
      : f;
  };
  return { value: [samplesOf(s, derived(s, ['waves', shape, softness], across, profile))] };
};
