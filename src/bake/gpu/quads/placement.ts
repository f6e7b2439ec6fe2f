import type { GraphNode } from '../../../graph/kind.js';
import type { Terms } from '../../../graph/option-types.js';
import { spread } from '../../../graph/options.js';
import { diagonal, type Matrix, multiply } from '../../../nodes/domain/matrix.js';
import { matrixOf } from '../../../nodes/domain/transform.js';
import { type Octave, octavesOf } from '../../../nodes/fractal/octaves.js';
import type { FractalOptions } from '../../../nodes/fractal/options.js';

/** Where a node is sampled, when that is an affine function of the bake's point. */
export interface Placement {
  /** Takes [x, y, z, w, 1] of the bake to that of the node. */
  readonly matrix: Matrix;
  /** Whether its offset is a parameter, which the shader's text must not depend on. */
  readonly live: boolean;
}

/** The bake's own point. */
export function inPlace(): Placement {
  return { matrix: affine([], []), live: false };
}

/** Where a node at `here` samples its source, in the order of its calls to `at`; nothing if that is not affine. */
export function placementsBelow(node: GraphNode, here: Placement): Placement[] {
  const { kind, options, live } = node;
  const moved = (matrix: Matrix): Placement => ({
    matrix: multiply(matrix, here.matrix),
    live: here.live || 'translate' in live || 'shift' in live,
  });
  if (kind.type === 'transform') {
    const linear = matrixOf(options as Parameters<typeof matrixOf>[0]);
    return [moved(affine(linear, spread(options.translate as number, linear.length)))];
  }
  if (!isFractal(node)) return [];
  return (octavesOf(options as Terms<FractalOptions>) as Octave[]).map(({ zoom, turn: [c, s], offset }) => {
    const turned = affine(
      [
        [c, s],
        [-s, c],
      ],
      offset,
    );
    return moved(multiply(turned, diagonal([zoom, zoom, zoom, zoom, 1])));
  });
}

export function isFractal({ kind }: GraphNode): boolean {
  return ['fbm', 'turbulence', 'ridged'].includes(kind.type);
}

/** The map p → linear · p + offset, which leaves the axes beyond `linear` alone. */
function affine(linear: Matrix, offset: readonly number[]): Matrix {
  return diagonal([1, 1, 1, 1, 1]).map((row, i) =>
    row.map((entry, j) => (j < 4 ? linear[i]?.[j] : offset[i]) ?? entry),
  );
}
