import { wrap } from '../../../nodes/noise/lattice-reference.js';
import type { Samples, Stages } from '../batch.js';
import { CORNER, type CornerNoise } from './corners.js';

/** The corners that the columns of a grid lie between, a row of the lattice at a time. */
export interface CornerRows {
  /** Corners in a row. */
  readonly length: number;
  /** For each column, the index of the corner before it. The corner after it is the next. */
  readonly before: Int32Array;
  /** The row at these cells on the axes other than the columns'. The other rows of its cell do not displace it. */
  at(cells: Float64Array): Float64Array;
}

/** About how many corners of one side of a layer are kept, so that the next layers of a volume need no hashing. */
const KEPT_CORNERS = 4096;

export function createCornerRows(noise: CornerNoise, along: number, columns: Samples, s: Stages): CornerRows {
  const { dimensions, period, hash, fill } = noise;
  const { before, indices } = s.shared(['corners', columns, noise.frequency[along], period[along]], () =>
    cornersAround(s, columns, noise.frequency[along], period[along]),
  );
  const hashes = new Int32Array(indices.length);
  const start = hash.start(noise.seed);
  const keptRows =
    dimensions > 2 ? 2 ** Math.max(1, Math.floor(Math.log2(KEPT_CORNERS / indices.length))) : 2;
  const kept = Array.from<{ cells: Float64Array; corners: Float64Array } | undefined>({
    length: 4 * keptRows,
  });

  function hashRow(cells: Float64Array): void {
    hashes.fill(start);
    for (let axis = 0, k = 0; axis < dimensions; axis++) {
      const index = axis === along ? 0 : wrap(cells[k++], period[axis]) | 0;
      if (axis === along)
        for (let i = 0; i < hashes.length; i++) hashes[i] = hash.nest(hashes[i], indices[i], axis);
      else for (let i = 0; i < hashes.length; i++) hashes[i] = hash.nest(hashes[i], index, axis);
    }
    for (let i = 0; i < hashes.length; i++) hashes[i] = hash.finish(hashes[i], dimensions);
  }

  return {
    length: indices.length,
    before,
    at(cells) {
      const slot = (cells[0] & (keptRows - 1)) * 4 + (cells[1] & 1) * 2 + (cells[2] & 1);
      const row = (kept[slot] ??= {
        cells: new Float64Array(3).fill(NaN),
        corners: s.floats(indices.length * CORNER),
      });
      if (row.cells[0] !== cells[0] || row.cells[1] !== cells[1] || row.cells[2] !== cells[2]) {
        row.cells.set(cells);
        hashRow(cells);
        fill(hashes, row.corners, 0);
      }
      return row.corners;
    },
  };
}

/** The indices to hash of only the cells that a column touches, as there may be far more cells than columns. */
function cornersAround(s: Stages, columns: Samples, frequency: number, period: number) {
  const before = s.integers(columns.length);
  const indices: number[] = [];
  for (let i = 0, last = NaN; i < columns.length; i++) {
    const cell = Math.floor(columns[i] * frequency);
    if (cell !== last) {
      if (cell !== last + 1) indices.push(wrap(cell, period));
      indices.push(wrap(cell + 1, period));
    }
    last = cell;
    before[i] = indices.length - 2;
  }
  return { before, indices: new Int32Array(indices) };
}
