// How a loop finds a point's cell in a lattice, and hashes the cells around it.
import type { LoopArray } from '../../simd/arrays.js';
import type { Precision } from '../../simd/code.js';
import { times, type Inputs } from '../../simd/loop.js';
import type { Int, Real, Uniform } from '../../simd/values.js';
import { wrap } from '../math.simd.js';
import { SEEDING } from './hash.simd.js';

const AXIS = {
  values: 'float64[]',
  scale: 'number',
  offset: 'number',
  frequency: 'number',
  period: 'number',
  inverse: 'number',
} as const;

export type AxisInputs = Inputs<typeof AXIS>;

/** The parameters that `latticeArguments` fills. */
export function latticeSignature(dimensions: number) {
  return { count: 'uniform', axes: times(dimensions, AXIS), seeding: SEEDING } as const;
}

/** The cell of a point, not yet wrapped, and its offset from the cell's first corner. Only that fits float32. */
export function locate(axes: readonly AxisInputs[], i: Uniform, precision: Precision) {
  // float64 rounds as the reference does, since a step or a crease may lie on the border of a cell.
  const u = axes.map(({ values, scale, offset, frequency }) =>
    precision === 'float64'
      ? values.load(i).mul(scale).add(offset).mul(frequency)
      : values.load(i).mul(scale.mul(frequency)).add(offset.mul(frequency)),
  );
  return {
    cell: u.map((each) => each.floor()),
    offset: u.map((each) => each.sub(each.floor()).to(precision)),
  };
}

/** The index to hash for a cell. */
export function indexOf(cell: Real, { period, inverse }: Pick<AxisInputs, 'period' | 'inverse'>): Int {
  return wrap(cell, period, inverse).toInt();
}

/** The index of the cell that is `step` cells on: −1, 0 or 1. */
export function stepIndex(index: Int, step: Int | number, period: Real): Int {
  if (step === 0) return index;
  const moved = index.add(step);
  const wrapped = moved.differsFrom(period.toInt()).select(moved, 0);
  return step === 1 ? wrapped : wrapped.add(moved.lessThan(0).select(period.toInt(), 0));
}

/** The corners of a cell, each as a step of 0 or 1 along every axis. x changes fastest. */
export function cornersOf(dimensions: number): number[][] {
  return Array.from({ length: 2 ** dimensions }, (_, corner) =>
    Array.from({ length: dimensions }, (_, axis) => (corner >> axis) & 1),
  );
}

/** Whether any point has another key than the one that is stored from `index` on. */
export function keyDiffers(stored: LoopArray<Real>, index: Uniform, key: readonly Real[]): Uniform {
  return key
    .map((part, k) => part.differsFrom(stored.load(index, k)))
    .reduce((a, b) => a.or(b))
    .any();
}
