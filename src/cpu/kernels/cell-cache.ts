import type { Stages } from './batch.js';

/** Writes what is known of the cell at (x, y, z) into `entries`, from `at` on. */
export type LoadCell = (x: number, y: number, z: number, entries: Float64Array, at: number) => void;

/** The most cells that are kept: a few rows of them. */
const MOST_SLOTS = 2048;
/** Numbers before each entry: its cell, and whether it holds one. */
const TAG = 4;

/** Keeps `size` numbers for each of the cells that points were last in, as the next row will be in the same ones. */
export class CellCache {
  readonly entries: Float64Array;
  private readonly mask: number;

  constructor(
    s: Stages,
    private readonly size: number,
    private readonly load: LoadCell,
  ) {
    const slots = Math.min(MOST_SLOTS, 2 ** Math.ceil(Math.log2(4 * s.count)));
    this.mask = slots - 1;
    this.entries = s.floats(slots * (TAG + size));
  }

  /** Where the entry of a cell begins. It holds until the next call. */
  find(x: number, y: number, z: number): number {
    const { entries } = this;
    // Rows of cells begin about a golden section apart, so that neighbouring ones overlap late.
    const at = ((x + 1265 * y + 709 * z) & this.mask) * (TAG + this.size);
    if (entries[at] !== x || entries[at + 1] !== y || entries[at + 2] !== z || !entries[at + 3])
      this.replace(x, y, z, at);
    return at + TAG;
  }

  private replace(x: number, y: number, z: number, at: number): void {
    const { entries } = this;
    entries[at] = x;
    entries[at + 1] = y;
    entries[at + 2] = z;
    entries[at + 3] = 1;
    this.load(x, y, z, entries, at + TAG);
  }
}
