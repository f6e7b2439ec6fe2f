import type { Samples, Stages } from '../batch.js';
import type { CornerNoise } from './corners.js';

/**
 * Interpolation along one axis is linear in four numbers: the constant and the slope of the near corner, then
 * those of the far one. This writes their weights at `at`, or with `derive` those of the derivative per UV unit,
 * and returns the near corner's cell.
 */
export function writeBasis(
  { curve, frequency }: CornerNoise,
  axis: number,
  coordinate: number,
  derive: boolean,
  basis: Float64Array,
  at: number,
): number {
  const cells = frequency[axis];
  const cell = Math.floor(coordinate * cells);
  const t = coordinate * cells - cell;
  const weight = curve.weight(t);
  const far = derive ? curve.slope(t) * cells : weight;
  const near = derive ? -far : 1 - far;
  basis[at] = near;
  basis[at + 1] = near * t + (derive ? (1 - weight) * cells : 0);
  basis[at + 2] = far;
  basis[at + 3] = far * (t - 1) + (derive ? weight * cells : 0);
  return cell;
}

/** The four weights of each column. Lattices that differ only in their seeds, or along other axes, share them. */
export function columnBasis(
  s: Stages,
  noise: CornerNoise,
  axis: number,
  columns: Samples,
  derive: boolean,
): Float64Array {
  return s.shared(['basis', columns, noise.frequency[axis], noise.curve, derive], () => {
    const basis = s.floats(4 * columns.length);
    for (let i = 0; i < columns.length; i++) writeBasis(noise, axis, columns[i], derive, basis, 4 * i);
    return basis;
  });
}
