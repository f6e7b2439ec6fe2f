import { hashCell, type Hash } from '../../src/hash/hashes.js';
import { salt } from '../../src/hash/salt.js';
import { avalancheBias, patchInputs, randomInputs } from './avalanche.js';
import { autocorrelationPeak, correlationPeak, linePairPeak, type Picture } from './correlation.js';

/** One figure of a hash's quality. The tests hold the default hash to it, and docs/hashes.md lists it for all. */
export interface Measure {
  readonly title: string;
  readonly limit: number;
  of(hash: Hash): number;
}

/** Among the million correlations of a measure, chance reaches about 5σ, and 6σ once in 500 times. */
const SIGMAS = 6;

const worst = <T>(cases: readonly T[], of: (each: T) => number) => Math.max(...cases.map(of));
const plane =
  (hash: Hash, seed: number): Picture =>
  (x, y) =>
    hashCell(hash, seed, [x, y]);

export const measures = {
  avalanche: {
    title: 'Avalanche, random seeds and cells, 1 to 4 axes',
    limit: 0.02,
    of: (hash) => worst([1, 2, 3, 4], (axes) => avalancheBias(hash, randomInputs(axes))),
  },
  patchAvalanche: {
    title: 'Avalanche, one seed, 256 × 256 cells',
    limit: 0.02,
    of: (hash) => worst([0, 1], (seed) => avalancheBias(hash, patchInputs(seed, 256, 256))),
  },
  planes: {
    title: 'Autocorrelation in planes (σ)',
    limit: SIGMAS,
    of: (hash) =>
      worst<Picture>(
        [
          plane(hash, 0),
          plane(hash, 1),
          (x, y) => hashCell(hash, 0, [x, 0, y]),
          (x, y) => hashCell(hash, 0, [0, x, y]),
          (x, y) => hashCell(hash, 0, [0, 0, x, y]),
        ],
        autocorrelationPeak,
      ),
  },
  lines: {
    title: 'Autocorrelation along a row, a column and both diagonals (σ)',
    limit: SIGMAS,
    of: (hash) =>
      worst<(i: number) => number[]>([(i) => [i], (i) => [0, i], (i) => [i, i], (i) => [i, -i]], (cell) =>
        autocorrelationPeak((_x, _y, i) => hashCell(hash, 0, cell(i))),
      ),
  },
  linePairs: {
    title: 'Any two rows or columns of 1024 × 1024 cells (σ)',
    limit: SIGMAS,
    of: (hash) => worst([0, 1], (seed) => linePairPeak(hash, seed)),
  },
  mirrors: {
    title: 'A picture and its transpose or mirror image, any shift (σ)',
    limit: SIGMAS,
    of(hash) {
      // A patch off the axes and the diagonal, so that it shares no cell with its images.
      const image =
        (move: (x: number, y: number) => number[]): Picture =>
        (x, y) =>
          hashCell(hash, 0, move(x + 129, y + 385));
      const others = [
        image((x, y) => [y, x]),
        image((x, y) => [-x, y]),
        image((x, y) => [x, -y]),
        image((x, y) => [-x, -y]),
      ];
      return worst(others, (other) =>
        correlationPeak(
          image((x, y) => [x, y]),
          other,
        ),
      );
    },
  },
  seeds: {
    title: 'Neighbouring seeds, any shift (σ)',
    limit: SIGMAS,
    of: (hash) =>
      worst(
        [
          [-1, 0],
          [0, 1],
          [1, 2],
          [0, 2],
          [0, 2 ** 16],
          [0, 2 ** 31],
        ],
        ([a, b]) => correlationPeak(plane(hash, a), plane(hash, b)),
      ),
  },
  smallPeriods: {
    title: 'Tiles of 4 × 4 cells over 4096 seeds in a row (σ)',
    limit: SIGMAS,
    of: (hash) => autocorrelationPeak((_x, _y, i) => hashCell(hash, i >> 4, [i & 3, (i >> 2) & 3])),
  },
  octaves: {
    title: 'Neighbouring octaves, also of neighbouring seeds, any shift (σ)',
    limit: SIGMAS,
    of: (hash) => octavePeak(hash, salt),
  },
} satisfies Record<string, Measure>;

/** Compares octaves of one seed, of neighbouring seeds, and of a fractal and one nested in it. */
export function octavePeak(hash: Hash, saltOf: typeof salt): number {
  const octave = (seed: number, index: number, level = 0) => plane(hash, (seed + saltOf(level, index)) | 0);
  const pairs = [
    [octave(0, 0), octave(0, 1)],
    [octave(0, 1), octave(0, 2)],
    [octave(0, 1), octave(1, 0)],
    [octave(0, 2), octave(1, 1)],
    [octave(0, 1), octave(0, 1, 1)],
  ];
  return worst(pairs, ([a, b]) => correlationPeak(a, b));
}
