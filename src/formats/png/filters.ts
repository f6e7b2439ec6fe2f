import { damaged } from './chunks.js';

// A filter stores each byte as its difference from a guess made from the texels to its left and above.
// Rows here start with `step` zeros, one texel's bytes, which stand for the texel left of the first.
const [NONE, SUB, UP, AVERAGE, PAETH] = [0, 1, 2, 3, 4];

/** Writes the filter's number and the filtered `row` to `target`. Without `above`, it stands on its own. */
export function filterRow(
  row: Uint8Array,
  above: Uint8Array | undefined,
  step: number,
  target: Uint8Array,
): void {
  target[0] = above ? PAETH : SUB;
  for (let left = 0, at = step; at < row.length; left++, at++) {
    target[left + 1] = row[at] - (above ? paeth(row[left], above[at], above[left]) : row[left]);
  }
}

/** Undoes the filter of `row` in place. */
export function unfilterRow(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter === NONE) return;
  if (filter > PAETH) damaged(`the unknown filter ${filter}`);
  for (let left = 0, at = step; at < row.length; left++, at++) {
    if (filter === SUB) row[at] += row[left];
    else if (filter === UP) row[at] += above[at];
    else if (filter === AVERAGE) row[at] += (row[left] + above[at]) >> 1;
    else row[at] += paeth(row[left], above[at], above[left]);
  }
}

/** The neighbour nearest to left + up − corner. It selects by masks, since noise defeats branch prediction. */
function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  const other = up ^ ((up ^ corner) & ((toCorner - toUp) >> 31));
  return left ^ ((left ^ other) & (((toUp - toLeft) | (toCorner - toLeft)) >> 31));
}
