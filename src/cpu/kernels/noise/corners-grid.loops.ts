// The three steps by which corners-grid.ts bakes value and Perlin noise.
import { forEachPoint } from '../../simd/control.js';
import { loop, times, variants } from '../../simd/loop.js';
import { dot, sum, type Int, type Real } from '../../simd/values.js';
import { hashCells, SEEDING } from './hash.simd.js';
import { cornersOf } from './lattice.simd.js';
import { level, perlinGradient, perlinUnit, type Draw } from './random.simd.js';

/** A corner's linear function: its constant, then its slope along each axis. What is always 0 is left out. */
type Corner = (Real | undefined)[];

const CORNERS: Record<'value' | 'perlin', (hash: Int, how: Draw) => Corner> = {
  value: (hash, how) => [level(hash, how)],
  perlin: (hash, how) => [
    undefined,
    ...perlinGradient(hash, how).map((each) => each.mul(perlinUnit(how.dimensions))),
  ],
};

/**
 * Hashes the corners along a line of the lattice, and writes the constant and the slopes along x and y of each.
 * `xs` has their indices along x. `indices` has the one along y, and then the near and the far one along z and w.
 * Those two sides are interpolated, with four `weights` for each axis.
 */
export const hashLine = variants(['value', 'perlin'], (type) =>
  variants([2, 3, 4], (dimensions) =>
    loop(
      {
        count: 'uniform',
        seeding: SEEDING,
        xs: 'int[]',
        indices: 'int[]',
        weights: 'float64[]',
        corners: times(3, 'float64[]'),
      },
      ({ count, seeding, xs, indices, weights, corners }) =>
        forEachPoint(count, (i) => {
          const start = [xs.load(i), indices.broadcast(0)];
          const sides = Array.from({ length: 2 * (dimensions - 2) }, (_, k) => indices.broadcast(1 + k));
          const cells = cornersOf(dimensions - 2).map((steps) => [
            ...start,
            ...steps.map((step, k) => sides[2 * k + step]),
          ]);
          const how = { turn: seeding.turn.toInt(), precision: 'float64', dimensions } as const;
          let line = hashCells(seeding, cells).map((hash) => CORNERS[type](hash, how));
          for (let axis = 2; axis < dimensions; axis++) {
            const basis = [0, 1, 2, 3].map((k) => weights.broadcast(4 * (axis - 2) + k));
            line = line.flatMap((near, k) => (k % 2 ? [] : [between(near, line[k + 1], axis, basis)]));
          }
          line[0].slice(0, 3).forEach((each, k) => each && corners[k].store(i, each));
        }),
    ),
  ),
);

/** Interpolates a line's corners at each column: the noise on the line, and its slope along y. */
export const sampleLine = variants(['float32', 'float64'], (precision) =>
  loop(
    {
      count: 'uniform',
      before: 'int[]',
      weights: times(4, 'float64[]'),
      sides: times(2, times(3, 'float64[]')),
      line: times(2, `${precision}[]`),
    },
    ({ count, before, weights, sides, line }) =>
      forEachPoint(count, (i) => {
        const index = before.load(i);
        const [near, far] = sides.map((corners) => corners.map((part) => part.gather(index)));
        const [value, , slope] = between(
          near,
          far,
          0,
          weights.map((each) => each.load(i)),
        ) as Real[];
        [value, slope].forEach((each, k) => line[k].store(i, each.to(precision)));
      }),
  ),
);

/** Adds the noise between two lines to a row. */
export const addRow = variants(['float32', 'float64'], (precision) =>
  loop(
    {
      count: 'uniform',
      lines: times(4, `${precision}[]`),
      weights: `${precision}[]`,
      total: `${precision}[]`,
    },
    ({ count, lines, weights, total }) => {
      const basis = lines.map((_, k) => weights.broadcast(k));
      forEachPoint(count, (i) => {
        const values = lines.map((each) => each.load(i));
        total.store(i, dot(values, basis).add(total.load(i)));
      });
    },
  ),
);

/** The corner between two along an axis. Their slopes along that axis go into its constant. */
function between(near: Corner, far: Corner, axis: number, basis: readonly Real[]): Corner {
  const weigh = (parts: Corner) => {
    const terms = parts.flatMap((part, k) => (part ? [part.mul(basis[k])] : []));
    return terms.length ? sum(terms) : undefined;
  };
  return near.map((_, k) => {
    if (k === 0) return weigh([near[0], near[1 + axis], far[0], far[1 + axis]]);
    return k === 1 + axis ? undefined : weigh([near[k], undefined, far[k]]);
  });
}
