import { newSamples, type Frame, type Samples, type Stages } from '../batch.js';
import { columnBasis, writeBasis } from './basis.js';
import type { CornerRows } from './corner-rows.js';
import { CORNER, type CornerNoise } from './corners.js';
import { blendRows, rowSpreader } from './lines.js';

/** A lattice over the points of a frame, whose columns run `along` one of its axes. */
export interface GridLattice {
  readonly noise: CornerNoise;
  readonly p: Frame['p'];
  readonly along: number;
  readonly rows: CornerRows;
}

/** Where a layer cuts one axis of a lattice. */
interface Cut {
  readonly axis: number;
  /** The coordinate, and its cell. */
  readonly place: Float64Array;
  readonly basis: Float64Array;
  /** Room for two rows of corners in the cut. */
  readonly blends: readonly Float64Array[];
}

/** Follows the rows of a bake through one lattice, and keeps the two lattice lines around the current row. */
export class Sweep {
  /**
   * Each line at every column: the noise on it, and its slope across it. The even line comes first and the odd one
   * second, so the far line of one cell is still there as the near one of the next.
   */
  readonly lanes: readonly Samples[];
  private readonly noise: CornerNoise;
  private readonly rows: CornerRows;
  private readonly p: readonly Samples[];
  /** Rows move along `across`, which is −1 in 1D. The axes in `depth` change only from layer to layer of a bake. */
  private readonly across: number;
  private readonly depth: readonly Cut[];
  private readonly spreaders: readonly ((corners: Float64Array) => void)[];
  /** The cell of each line. */
  private readonly held = new Float64Array(2).fill(NaN);
  private readonly rowBasis = Float64Array.of(1, 0, 0, 0);
  /** The cells of the line that is being sampled, on the axes other than the columns'. */
  private readonly cells = new Float64Array(3);

  /** `factors` gets the weights of the four lanes for each row, times `weight`. */
  constructor(
    s: Stages,
    { noise, p, along, rows }: GridLattice,
    private readonly derived: number,
    private readonly weight: number,
    private readonly factors: Float64Array,
  ) {
    const [across = -1, ...depth] = [0, 1, 2, 3].filter((axis) => axis !== along && axis < noise.dimensions);
    [this.noise, this.rows, this.across] = [noise, rows, across];
    this.p = p.map(({ values }) => values);
    this.depth = depth.map((axis) => ({
      axis,
      place: Float64Array.of(NaN, NaN),
      basis: new Float64Array(4),
      blends: [0, 1].map(() => s.floats(rows.length * CORNER)),
    }));

    const basis = columnBasis(s, noise, along, this.p[along], derived === along);
    const columns = { before: rows.before, basis, along, across: across < 0 ? along : across };
    const lanes = (this.lanes = newSamples(s, 4));
    this.spreaders = [0, 2].map((i) => rowSpreader(s, columns, lanes[i], lanes[i + 1]));
  }

  enterRow(): void {
    const { across, rowBasis, factors, held, cells, weight } = this;
    for (let k = 0; k < this.depth.length; k++) this.enterLayer(this.depth[k]);
    const cell =
      across < 0
        ? 0
        : writeBasis(this.noise, across, this.p[across][0], this.derived === across, rowBasis, 0);
    for (let side = 0; side < 2; side++) {
      const line = (cell + side) & 1;
      factors[2 * line] = weight * rowBasis[2 * side];
      factors[2 * line + 1] = weight * rowBasis[2 * side + 1];
      if (held[line] === cell + side) continue;
      cells[0] = held[line] = cell + side;
      this.spreaders[line](this.corners(this.depth.length, 0));
    }
  }

  private enterLayer({ axis, place, basis }: Cut): void {
    if (place[0] === this.p[axis][0]) return;
    place[0] = this.p[axis][0];
    place[1] = writeBasis(this.noise, axis, place[0], this.derived === axis, basis, 0);
    this.held.fill(NaN);
  }

  /** The line's corners, interpolated between the two sides of each of the first `cuts`, in one of two rooms. */
  private corners(cuts: number, room: number): Float64Array {
    if (!cuts) return this.rows.at(this.cells);
    const { axis, place, basis, blends } = this.depth[cuts - 1];
    this.cells[cuts] = place[1];
    const near = this.corners(cuts - 1, 0);
    this.cells[cuts] = place[1] + 1;
    return blendRows(near, this.corners(cuts - 1, 1), axis, basis, blends[room]);
  }
}
