import { HASH_NAMES } from '../../../hash/chunks.js';
import { hashes } from '../../../hash/hashes.js';
import type { SampledLattice } from '../../../nodes/noise/lattice-reference.js';
import type { Coordinate, Stages } from '../batch.js';
import { coordinateOf, samplesOf } from '../coordinates.js';

type Seeded = Pick<SampledLattice, 'hash' | 'seed' | 'turn'>;

/** A noise that is to be added to the `total` of each row of a grid. */
export interface GridSum {
  readonly p: readonly Coordinate[];
  readonly lattice: SampledLattice;
  readonly weight: number;
  readonly total: Float32Array | Float64Array;
}

/** The coordinate of the point `i` in the cells of a lattice. */
export function inCellsAt({ values, scale, offset }: Coordinate, i: number, frequency: number): number {
  return (values[i] * scale + offset) * frequency;
}

/** The arguments for `SEEDING`. */
export function seedingOf({ hash, seed, turn }: Seeded) {
  return { hash: HASH_NAMES.findIndex((name) => hashes[name] === hash), start: hash.start(seed), turn };
}

/** The arguments for `latticeSignature`, for the points `p`. */
export function latticeArguments(
  s: Stages,
  p: readonly Coordinate[],
  lattice: Seeded & Pick<SampledLattice, 'frequency' | 'period'>,
) {
  const axes = lattice.frequency.map((frequency, axis) => {
    const { varies, scale, offset } = p[axis];
    const values = samplesOf(s, coordinateOf(s, varies, p[axis].values));
    const period = lattice.period[axis] ?? 0;
    return { values, scale, offset, frequency, period, inverse: period && 1 / period };
  });
  return { count: s.count, axes, seeding: seedingOf(lattice) };
}
