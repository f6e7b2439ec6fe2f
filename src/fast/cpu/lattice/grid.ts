import { newLanes, type BatchScope, type Lane, type Lanes } from '../batch.js';
import { summer } from '../sums.js';
import { writeBasis } from './basis.js';
import { createCornerRows, type CornerRows } from './corner-rows.js';
import { CORNER, type CornerNoise } from './corners.js';
import { flattenRow, rowSpreader } from './lines.js';

/** A line of the lattice, sampled at every column: the noise on it, and its slope across it. */
interface Line {
  cell: number;
  spread(corners: Float64Array): void;
  /** Interpolates from this line to the next. */
  sum(): void;
}

/**
 * Interpolates on a grid whose columns run `along` one axis. The two lattice lines around a row are sampled once,
 * and serve every row between them, so a texel costs four multiply-adds.
 */
export function interpolateGrid(noise: CornerNoise, along: number, s: BatchScope): Lanes {
  const rows = createCornerRows(noise, along, s.p[along].values, s);
  const lane = (derived?: number) => interpolateRows(noise, rows, along, s, derived);
  return {
    value: [lane()],
    gradient: s.wantsGradient ? noise.frequency.map((_, axis) => lane(axis)) : undefined,
  };
}

/** The noise, or its derivative along the axis `derived`. */
function interpolateRows(
  noise: CornerNoise,
  rows: CornerRows,
  along: number,
  s: BatchScope,
  derived?: number,
): Lane {
  const columns = s.floats(4 * s.count);
  s.p[along].values.forEach((x, i) => writeBasis(noise, along, x, derived === along, columns, 4 * i));

  // Rows move along `across`. The axes in `depth` change only from layer to layer of a bake.
  const [across, ...depth] = [0, 1, 2, 3].filter((axis) => axis !== along && axis < noise.dimensions);
  const layer = new Float64Array(depth.length).fill(NaN);
  const layerCells = new Float64Array(depth.length);
  const layerBasis = new Float64Array(4 * depth.length);
  const rowBasis = s.floats(5).fill(1, 0, 1);
  const cells = new Float64Array(3);
  const flat = s.floats(depth.length && rows.length * CORNER);
  const [out, ...lanes] = newLanes(s, 5);
  // Even and odd lines have a place each, so the far line of one cell is still there as the near one of the next.
  const lines = [0, 2].map((i): Line => ({
    cell: NaN,
    spread: rowSpreader(
      s,
      { before: rows.before, basis: columns, along, across: across ?? along },
      lanes[i],
      lanes[i + 1],
    ),
    sum: summer(s, out, [...lanes.slice(i), ...lanes.slice(0, i)], rowBasis),
  }));

  function enterLayer(): void {
    for (let k = 0; k < depth.length; k++) {
      const axis = depth[k];
      if (layer[k] === s.p[axis].values[0]) continue;
      layer[k] = s.p[axis].values[0];
      layerCells[k] = writeBasis(noise, axis, layer[k], derived === axis, layerBasis, 4 * k);
      lines[0].cell = lines[1].cell = NaN;
    }
  }

  /** The corners of a line in this layer: those on either side of the layer, interpolated. */
  function cornersOf(cell: number): Float64Array {
    cells[0] = cell;
    if (!depth.length) return rows.at(cells);
    flat.fill(0);
    for (let sides = 0; sides < 1 << depth.length; sides++) {
      for (let k = 0; k < depth.length; k++) cells[k + 1] = layerCells[k] + ((sides >> k) & 1);
      flattenRow(rows.at(cells), depth, layerBasis, sides, flat);
    }
    return flat;
  }

  function lineAt(cell: number): Line {
    const line = lines[cell & 1];
    if (line.cell !== cell) {
      line.cell = cell;
      line.spread(cornersOf(cell));
    }
    return line;
  }

  s.add(() => {
    enterLayer();
    const cell =
      across === undefined
        ? 0
        : writeBasis(noise, across, s.p[across].values[0], derived === across, rowBasis);
    lineAt(cell + 1);
    lineAt(cell).sum();
  });
  return out;
}
