// The two steps by which surflets-grid.ts bakes surflet and simplex noise. On a line of the lattice, only the vertex
// on either side of a column can reach it, so each array comes twice.
import { forEachPoint } from '../../simd/control.js';
import { loop, times, variants } from '../../simd/loop.js';
import { sum } from '../../simd/values.js';
import { hashCells, SEEDING } from './hash.simd.js';
import { unitVector } from './random.simd.js';

/**
 * Hashes the vertices of a line, and writes the `height` of each one's ramp at the column and its `slope` along y.
 * `indices` has the line's indices along y and z, and `depth` the offset from it along z.
 */
export const sampleLine = variants([2, 3], (dimensions) =>
  variants(['float32', 'float64'], (precision) =>
    loop(
      {
        count: 'uniform',
        seeding: SEEDING,
        scale: 'number',
        indices: 'int[]',
        depth: `${precision}[]`,
        columns: times(2, { index: 'int[]', offset: `${precision}[]` }),
        ramps: times(2, { height: `${precision}[]`, slope: `${precision}[]` }),
      },
      ({ count, seeding, scale, indices, depth, columns, ramps }) => {
        const across = Array.from({ length: dimensions - 1 }, (_, k) => indices.broadcast(k));
        const [factor, dz] = [scale.to(precision), depth.broadcast(0)];
        const how = { turn: seeding.turn.toInt(), precision, dimensions };
        forEachPoint(count, (i) => {
          const cells = columns.map(({ index }) => [index.load(i), ...across]);
          hashCells(seeding, cells).forEach((hash, side) => {
            const [x, y, z] = unitVector(hash, how);
            const height = x.mul(columns[side].offset.load(i)).add(z ? z.mul(dz) : 0);
            ramps[side].height.store(i, height.mul(factor));
            ramps[side].slope.store(i, y.mul(factor));
          });
        });
      },
    ),
  ),
);

/** Adds a line's surflets to a row. `row` has the offset from the line along y, and the squared reach left for x. */
export const addLine = variants(['float32', 'float64'], (precision) =>
  loop(
    {
      count: 'uniform',
      row: `${precision}[]`,
      columns: times(2, { offset: `${precision}[]` }),
      ramps: times(2, { height: `${precision}[]`, slope: `${precision}[]` }),
      total: `${precision}[]`,
    },
    ({ count, row, columns, ramps, total }) => {
      const [dy, reach] = [row.broadcast(0), row.broadcast(1)];
      forEachPoint(count, (i) => {
        const surflets = ramps.map(({ height, slope }, side) => {
          const rest = reach.sub(columns[side].offset.load(i).squared()).max(0);
          return rest.squared().mul(rest.mul(height.load(i).add(slope.load(i).mul(dy))));
        });
        total.store(i, sum([...surflets, total.load(i)]));
      });
    },
  ),
);
