import { spread } from '../../graph/options.js';
import { salt } from '../../hash/salt.js';
import { matrixOf, type transformNode } from '../../nodes/domain/transform.js';
import type { variantNode } from '../../nodes/domain/variant.js';
import type { warpNode } from '../../nodes/domain/warp.js';
import type { Kernel } from './batch.js';
import { affine, pointCoordinate } from './coordinates.js';
import { weightedSum } from './sums.js';

export const transform: Kernel<typeof transformNode> = (options, s) => {
  const matrix = matrixOf(options);
  const translate = spread(options.translate, matrix.length);
  const p = s.p.map((each, i) =>
    matrix[i]
      ? affine(
          s,
          matrix[i].map((entry, j) => [s.p[j], entry]),
          translate[i],
        )
      : each,
  );
  const frame = { p, context: s.context };
  if (!s.wantsGradient) return { value: s.value(options.source, frame) };
  const { value, gradient } = s.withGradient(options.source, frame);
  return {
    value,
    gradient: matrix.map((_, j) =>
      weightedSum(
        s,
        matrix.map((row, i) => [gradient[i], row[j]]),
      ),
    ),
  };
};

export const variant: Kernel<typeof variantNode> = ({ source, seed, phase }, s) => {
  const context = { ...s.context, seed: (s.context.seed + seed) | 0, phase: s.context.phase + phase };
  const frame = { p: s.p, context };
  return s.wantsGradient ? s.withGradient(source, frame) : { value: s.value(source, frame) };
};

/** The displacement stays on the grid, and so does an axis that it leaves alone. */
export const warp: Kernel<typeof warpNode> = ({ source, by, amount }, s) => {
  const { context } = s;
  const amounts = spread(amount, source.facts.dimensions || 1);
  const displacement = (axis: number) =>
    by.facts.ranges.length > 1
      ? (s.value(by)[axis] ?? s.zeros)
      : s.value(by, {
          p: s.p,
          context: { ...context, seed: (context.seed + salt(by.facts.reseeds, axis)) | 0 },
        })[0];
  const p = s.p.map((each, axis) =>
    amounts[axis]
      ? affine(
          s,
          [
            [each, 1],
            [pointCoordinate(s, displacement(axis)), amounts[axis]],
          ],
          0,
        )
      : each,
  );
  return { value: s.value(source, { p, context }) };
};
