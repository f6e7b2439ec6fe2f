// Value and Perlin noise on the grid of a bake. A row lies between two lines of the lattice, so a texel costs four
// multiplications and four additions.
import type { Curve } from '../../../nodes/noise/corners-reference.js';
import { wrap, type SampledLattice } from '../../../nodes/noise/lattice-reference.js';
import type { BatchScope, Coordinate } from '../batch.js';
import { newSamples } from '../stages.js';
import { addRow, hashLine, sampleLine } from './corners-grid.loops.js';
import { inCellsAt, seedingOf, type GridSum } from './lattice.js';

export interface Corners {
  readonly type: 'value' | 'perlin';
  readonly curve: Curve;
  /** The axis along which the derivative is wanted, in place of the noise. */
  readonly derivative?: number;
}

type GridNoise = Corners & { readonly lattice: SampledLattice };

export function addCorners(s: BatchScope, { p, lattice, weight, total }: GridSum, kind: Corners): void {
  const { count, precision } = s;
  const { dimensions, period } = lattice;
  const noise = { ...kind, lattice };
  const { before, xs, weights: columnWeights } = columnsOf(s, noise, p[0]);
  const corners = [0, 1, 2].map(() => s.floats(xs.length));
  const [indices, depthWeights, rowWeights] = [s.integers(5), s.floats(8), s.reals(precision, 4)];
  // The even line comes first and the odd one second, so a cell's far line is still there as the next one's near line.
  const lines = [0, 1].map(() => [s.reals(precision, count), s.reals(precision, count)]);

  const seeding = seedingOf(lattice);
  const hash = s.bind(hashLine[noise.type][dimensions], {
    count: xs.length,
    seeding,
    xs,
    indices,
    weights: depthWeights,
    corners,
  });
  const sides = [corners, corners.map((each) => each.subarray(1))];
  const fills = lines.map((line) =>
    s.bind(sampleLine[precision], { count, before, weights: columnWeights, sides, line }),
  );
  const finish = s.bind(addRow[precision], { count, lines: lines.flat(), weights: rowWeights, total });

  /** The cell along y of each line, and the z and w at which both were sampled. */
  const held = new Float64Array(4).fill(NaN);
  const basis = new Float64Array(4);
  s.add(() => {
    for (let axis = 2; axis < dimensions; axis++) {
      if (held[axis] === p[axis].values[0]) continue;
      held[axis] = p[axis].values[0];
      held.fill(NaN, 0, 2);
      const cell = writeBasis(noise, axis, p[axis], 0, basis);
      depthWeights.set(basis, 4 * (axis - 2));
      indices[2 * axis - 3] = wrap(cell, period[axis]);
      indices[2 * axis - 2] = wrap(cell + 1, period[axis]);
    }
    const cell = writeBasis(noise, 1, p[1], 0, basis);
    for (let side = 0; side < 2; side++) {
      const line = (cell + side) & 1;
      rowWeights[2 * line] = basis[2 * side] * weight;
      rowWeights[2 * line + 1] = basis[2 * side + 1] * weight;
      if (held[line] === cell + side) continue;
      held[line] = cell + side;
      indices[0] = wrap(cell + side, period[1]);
      hash();
      fills[line]();
    }
    finish();
  });
}

/**
 * Interpolation along one axis is linear in four numbers: the constant and the slope of the near corner, then those
 * of the far one. This writes their weights at the point `i`, or those of the derivative per UV unit,
 * and returns the near corner's cell.
 */
function writeBasis(
  { curve, lattice, derivative }: GridNoise,
  axis: number,
  coordinate: Coordinate,
  i: number,
  basis: Float64Array,
): number {
  const cells = lattice.frequency[axis];
  const derive = axis === derivative;
  const u = inCellsAt(coordinate, i, cells);
  const cell = Math.floor(u);
  const t = u - cell;
  const weight = curve.weight(t);
  const far = derive ? curve.slope(t) * cells : weight;
  const near = derive ? -far : 1 - far;
  basis[0] = near;
  basis[1] = near * t + (derive ? (1 - weight) * cells : 0);
  basis[2] = far;
  basis[3] = far * (t - 1) + (derive ? weight * cells : 0);
  return cell;
}

/**
 * The indices `xs` of only the corners that the columns lie between, as there may be far more cells than columns;
 * and for each column, where the corner `before` it stands among them, and its four weights.
 */
function columnsOf(s: BatchScope, noise: GridNoise, x: Coordinate) {
  const [[frequency], [period]] = [noise.lattice.frequency, noise.lattice.period];
  return s.shared(['columns', x, frequency, period, noise.curve, noise.derivative === 0], () => {
    const before = s.integers(s.count);
    const weights = newSamples(s, 4);
    const basis = new Float64Array(4);
    const corners: number[] = [];
    for (let i = 0, last = NaN; i < s.count; i++) {
      const cell = writeBasis(noise, 0, x, i, basis);
      if (cell !== last && cell !== last + 1) corners.push(wrap(cell, period));
      if (cell !== last) corners.push(wrap(cell + 1, period));
      last = cell;
      before[i] = corners.length - 2;
      for (let k = 0; k < 4; k++) weights[k][i] = basis[k];
    }
    const xs = s.integers(corners.length);
    xs.set(corners);
    return { before, xs, weights };
  });
}
