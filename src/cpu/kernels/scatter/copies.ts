import { copyPlacer, searchWindow, type Copy } from '../../../nodes/scatter/placement.js';
import type { scatterNode } from '../../../nodes/scatter/scatter.js';
import type { BatchScope, OptionsOf } from '../batch.js';

export type Options = OptionsOf<typeof scatterNode>;

/** The most cells whose copies are kept: a few rows of them, as the next row of a bake needs the same ones. */
const KEPT_CELLS = 2048;

/** Returns what lists the copies of the window that begins at a cell, in the order of the reference. */
export function copyLister(
  options: Options,
  s: BatchScope,
): (column: number, row: number) => readonly Copy[] {
  const { columns, rows } = searchWindow(options);
  const place = copyPlacer(options, s.context);
  const density = s.pipeline([options.density], 1, s.context);

  /** A cell's copies, with gaps where the density drops one. */
  const copiesOf = remembered((column, row) => {
    const copies: (Copy | undefined)[] = [];
    for (let index = 0; index < options.count; index++) {
      const copy = place(column, row, index);
      density.p[0][0] = copy.x;
      density.p[1][0] = copy.y;
      density.run();
      copies.push(density.values[0][0][0] > copy.threshold ? copy : undefined);
    }
    return copies;
  });

  return remembered((column, row) => {
    const copies: Copy[] = [];
    for (let index = 0; index < options.count; index++) {
      for (let k = 0; k < columns * rows; k++) {
        const copy = copiesOf(column + (k % columns), row + Math.floor(k / columns))[index];
        if (copy) copies.push(copy);
      }
    }
    return copies;
  });
}

/** A function of a cell that keeps its results for recent cells. */
function remembered<T>(make: (column: number, row: number) => T): (column: number, row: number) => T {
  const kept = Array.from<{ column: number; row: number; result: T } | undefined>({ length: KEPT_CELLS });
  return (column, row) => {
    // Rows of cells begin about a golden section apart, so that neighbouring ones overlap late.
    const slot = (column + 1265 * row) & (KEPT_CELLS - 1);
    let entry = kept[slot];
    if (entry?.column !== column || entry.row !== row)
      entry = kept[slot] = { column, row, result: make(column, row) };
    return entry.result;
  };
}
