import { spread } from '../../graph/options.js';
import { salt } from '../../hash/salt.js';
import type { mirrorNode } from '../../nodes/domain/mirror.js';
import type { repeatNode } from '../../nodes/domain/repeat.js';
import { matrixOf, type transformNode } from '../../nodes/domain/transform.js';
import { variantContext, type variantNode } from '../../nodes/domain/variant.js';
import type { warpNode } from '../../nodes/domain/warp.js';
import { conventionOf } from '../../nodes/normals.js';
import { staged, type Coordinate, type Kernel, type Stages } from './batch.js';
import { affine, derived, pointCoordinate } from './coordinates.js';
import { weightedSum } from './sums.js';

export const transform: Kernel<typeof transformNode> = (options, s) => {
  // The reference turns normals with the picture.
  if (conventionOf(options.source)) return undefined;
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

export const variant: Kernel<typeof variantNode> = (options, s) => {
  const { source } = options;
  const frame = { p: s.p, context: variantContext(options, s.context) };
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

export const mirror: Kernel<typeof mirrorNode> = ({ source, axes }, s) => {
  if (conventionOf(source)) return undefined;
  const { context } = s;
  const mirrored = spread(axes, s.facts.dimensions || 1);
  const p = s.p.map((each, axis) => (mirrored[axis] ? folded(s, each, context.scale, true) : each));
  return { value: s.value(source, { p, context }) };
};

export const repeat: Kernel<typeof repeatNode> = ({ source, count }, s) => {
  const { context } = s;
  const counts = spread(count, s.facts.dimensions || 1);
  const p = s.p.map((each, axis) => {
    const scaled = affine(s, [[each, counts[axis] ?? 1]], 0);
    return source.facts.axes[axis]?.seam ? folded(s, scaled, context.scale, false) : scaled;
  });
  if (!s.wantsGradient) return { value: s.value(source, { p, context }) };
  const { value, gradient } = s.withGradient(source, { p, context });
  return { value, gradient: counts.map((times, axis) => weightedSum(s, [[gradient[axis], times]])) };
};

/** A coordinate brought into one `tile`, or with `reflect` into its first half. */
function folded(s: Stages, coordinate: Coordinate, tile: number, reflect: boolean): Coordinate {
  return derived(s, ['folded', tile, reflect], coordinate, (stages, p) =>
    staged(stages, (out) => {
      for (let i = 0; i < out.length; i++) {
        const inTile = p[i] - Math.floor(p[i] / tile + (reflect ? 0.5 : 0)) * tile;
        out[i] = reflect ? Math.abs(inTile) : inTile;
      }
    }),
  );
}
