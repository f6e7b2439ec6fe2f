import { spread } from '../../graph/options.js';
import { salt } from '../../hash/salt.js';
import type { mirrorNode } from '../../nodes/domain/mirror.js';
import type { repeatNode } from '../../nodes/domain/repeat.js';
import { matrixOf, type transformNode } from '../../nodes/domain/transform.js';
import { variantContext, type variantNode } from '../../nodes/domain/variant.js';
import type { warpNode } from '../../nodes/domain/warp.js';
import { conventionOf } from '../../nodes/normals.js';
import type { BatchScope, Coordinate, Kernel } from './batch.js';
import { affine, coordinateOf, derived } from './coordinates.js';
import { mirrored, repeated } from './math.loops.js';
import { weightedSum, scaled } from './operations.js';
import { compute } from './stages.js';

export const transform: Kernel<typeof transformNode> = (options, s) => {
  // The reference turns normals with the picture.
  if (conventionOf(options.source)) return undefined;
  const matrix = matrixOf(options);
  const translate = spread(options.translate, matrix.length);
  const p = s.p.map((each, i) => (matrix[i] ? affine(s, s.p, matrix[i], translate[i]) : each));
  const frame = { p, context: s.context };
  if (!s.wantsGradient) return { value: s.value(options.source, frame) };
  const { value, gradient } = s.withGradient(options.source, frame);
  return {
    value,
    gradient: matrix.map((_, j) =>
      weightedSum(
        s,
        gradient,
        matrix.map((row) => row[j]),
      ),
    ),
  };
};

export const variant: Kernel<typeof variantNode> = (options, s) => {
  const frame = { p: s.p, context: variantContext(options, s.context) };
  return s.wantsGradient ? s.withGradient(options.source, frame) : { value: s.value(options.source, frame) };
};

/** The displacement stays on the grid, and so does an axis that it leaves alone. */
export const warp: Kernel<typeof warpNode> = ({ source, by, amount }, s) => {
  const { context } = s;
  const amounts = spread(amount, source.facts.dimensions || 1);
  const displacement = (axis: number) => {
    if (by.facts.ranges.length > 1) return s.value(by)[axis] ?? s.zeros;
    const seed = (context.seed + salt(by.facts.reseeds, axis)) | 0;
    return s.value(by, { p: s.p, context: { ...context, seed } })[0];
  };
  const p = s.p.map((each, axis) =>
    amounts[axis]
      ? affine(s, [each, coordinateOf(s, 'point', displacement(axis))], [1, amounts[axis]])
      : each,
  );
  return { value: s.value(source, { p, context }) };
};

export const mirror: Kernel<typeof mirrorNode> = ({ source, axes }, s) => {
  // The reference flips normals with the picture.
  if (conventionOf(source)) return undefined;
  const chosen = spread(axes, s.facts.dimensions || 1);
  const p = s.p.map((each, axis) => (chosen[axis] ? intoTile(s, each, mirrored) : each));
  return { value: s.value(source, { p, context: s.context }) };
};

export const repeat: Kernel<typeof repeatNode> = ({ source, count }, s) => {
  const counts = spread(count, s.facts.dimensions || 1);
  const p = s.p.map((each, axis) => {
    const stretched = affine(s, [each], [counts[axis] ?? 1]);
    return source.facts.axes[axis]?.seam ? intoTile(s, stretched, repeated) : stretched;
  });
  const frame = { p, context: s.context };
  if (!s.wantsGradient) return { value: s.value(source, frame) };
  const { value, gradient } = s.withGradient(source, frame);
  return { value, gradient: counts.map((times, axis) => scaled(s, gradient[axis], times)) };
};

/** Under a fractal the tile is `scale` units wide. */
function intoTile(s: BatchScope, coordinate: Coordinate, formula: typeof repeated): Coordinate {
  const tile = s.context.scale;
  return derived(s, [formula, tile], coordinate, (stages, x) => compute(stages, formula, { x, tile }));
}
