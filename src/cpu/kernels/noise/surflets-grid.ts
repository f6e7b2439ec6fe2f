// Surflet and simplex noise on the grid of a bake. A row adds up only the two or three lines that reach it.
import { wrap } from '../../../nodes/noise/lattice-reference.js';
import { surfletScale, type Vertices } from '../../../nodes/noise/surflets-reference.js';
import type { BatchScope } from '../batch.js';
import { inCellsAt, seedingOf, type GridSum } from './lattice.js';
import { addLine, sampleLine } from './surflets-grid.loops.js';

/** `vertices` come in pairs along x, which are the lines, and those in pairs along y. */
export function addSurflets(s: BatchScope, sum: GridSum, vertices: Vertices): void {
  const { count, precision } = s;
  const { p, lattice, weight, total } = sum;
  const { dimensions, frequency, period } = lattice;
  const squaredRadius = vertices.radius ** 2;
  const [indices, depth, row] = [s.integers(2), s.reals(precision, 1), s.reals(precision, 2)];
  const scale = (weight * surfletScale(vertices)) / squaredRadius ** 3;
  const common = { count, seeding: seedingOf(lattice), scale, indices, depth, row, total };

  // Of each pair the even line comes first, so a cell's far line is still there as the next one's near line.
  const lines = Array.from({ length: vertices.count / 2 }, (_, line) => {
    const columns = [0, 1].map((side) => columnsOf(s, sum, vertices, 2 * line + side));
    const ramps = [0, 1].map(() => ({ height: s.reals(precision, count), slope: s.reals(precision, count) }));
    const named = { ...common, columns, ramps };
    return {
      sample: s.bind(sampleLine[dimensions][precision], named),
      add: s.bind(addLine[precision], named),
    };
  });

  /** The cell along y and the z at which each line was sampled. */
  const [heldY, heldZ] = [0, 1].map(() => new Float64Array(lines.length).fill(NaN));
  const [position, cell, offset] = [0, 1, 2].map(() => new Float64Array(dimensions));
  s.add(() => {
    for (let axis = 1; axis < dimensions; axis++) position[axis] = inCellsAt(p[axis], 0, frequency[axis]);
    const z = dimensions > 2 ? position[2] : 0;
    for (let k = 0; k < lines.length; k++) {
      vertices.place(2 * k, position, cell, offset);
      const dz = dimensions > 2 ? offset[2] : 0;
      const reach = squaredRadius - offset[1] * offset[1] - dz * dz;
      if (reach <= 0) continue;
      const line = (k & ~1) + (cell[1] & 1);
      if (heldY[line] !== cell[1] || heldZ[line] !== z) {
        heldY[line] = cell[1];
        heldZ[line] = z;
        for (let axis = 1; axis < dimensions; axis++) indices[axis - 1] = wrap(cell[axis], period[axis]);
        depth[0] = dz;
        lines[line].sample();
      }
      row[0] = offset[1];
      row[1] = reach;
      lines[line].add();
    }
  });
}

/** For each column, the index to hash for a vertex along x, and the offset from it. */
function columnsOf(s: BatchScope, { p: [x], lattice }: GridSum, vertices: Vertices, vertex: number) {
  const [[frequency], [period]] = [lattice.frequency, lattice.period];
  const [position, cell, from] = [0, 1, 2].map(() => new Float64Array(lattice.dimensions));
  // Lines that lie alike at the origin lie alike everywhere.
  vertices.place(vertex, position, cell, from);
  return s.shared(['vertices', s.precision, x, frequency, period, from[0], vertices.firstIndex], () => {
    const [index, offset] = [s.integers(s.count), s.reals(s.precision, s.count)];
    for (let i = 0; i < s.count; i++) {
      position[0] = inCellsAt(x, i, frequency);
      vertices.place(vertex, position, cell, from);
      const wrapped = wrap(cell[0], period);
      index[i] = vertices.firstIndex?.(vertex, wrapped) ?? wrapped;
      offset[i] = from[0];
    }
    return { index, offset };
  });
}
