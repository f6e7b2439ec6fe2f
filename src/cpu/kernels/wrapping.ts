/** An axis of a lattice, ready to be wrapped without a division or a branch. */
export interface Wrapping {
  /** In cells; 0 where it does not wrap. */
  readonly period: number;
  readonly inverse: number;
}

/** One for each of x, y, z and w. */
export function wrappings(periods: readonly number[]): Wrapping[] {
  return [0, 1, 2, 3].map((axis) => ({
    period: periods[axis] ?? 0,
    inverse: periods[axis] ? 1 / periods[axis] : 0,
  }));
}

/** The index to hash for a cell, as `wrap` gives it. The half keeps the quotient clear of rounding. */
export function indexOf(cell: number, { period, inverse }: Wrapping): number {
  return (cell - Math.floor((cell + 0.5) * inverse) * period) | 0;
}

/** The index of the next cell: 0 where it reaches the period. */
export function nextIndex(index: number, { period }: Wrapping): number {
  const next = (index + 1) | 0;
  return Math.imul(next, +(next !== period));
}
