import type { Arena } from '../arena.js';
import type { Lane } from '../batch.js';
import { CORNER } from './corners.js';

/**
 * Adds a row of corners to `flat`, weighted for a place on the one or two axes in `depth`. Their slopes along
 * those axes go into the constants. Bit k of `sides` says whether the row is on the far side along `depth[k]`.
 */
export function flattenRow(
  corners: Float64Array,
  depth: readonly number[],
  basis: Float64Array,
  sides: number,
  flat: Float64Array,
): void {
  const first = 2 * (sides & 1);
  const second = 4 + (sides & 2);
  const other = depth.length > 1 ? basis[second] : 1;
  const weight = basis[first] * other;
  const firstWeight = basis[first + 1] * other;
  const secondWeight = depth.length > 1 ? basis[first] * basis[second + 1] : 0;
  const firstSlope = 1 + depth[0];
  const secondSlope = 1 + depth[depth.length - 1];
  for (let at = 0; at < flat.length; at += CORNER) {
    flat[at] +=
      corners[at] * weight +
      corners[at + firstSlope] * firstWeight +
      corners[at + secondSlope] * secondWeight;
    flat[at + 1] += corners[at + 1] * weight;
    flat[at + 2] += corners[at + 2] * weight;
    flat[at + 3] += corners[at + 3] * weight;
    flat[at + 4] += corners[at + 4] * weight;
  }
}

/** Where the columns of a grid lie among the corners of a row. */
export interface Columns {
  readonly before: Int32Array;
  /** Four weights for each column, from `writeBasis`. */
  readonly basis: Float64Array;
  readonly along: number;
  readonly across: number;
}

/** Returns what interpolates a row of corners at every column: its value, and its slope along the axis `across`. */
export function rowSpreader(
  arena: Arena,
  columns: Columns,
  value: Lane,
  slope: Lane,
): (corners: Float64Array) => void {
  const { before, basis, along, across } = columns;
  const reachable = arena.loopsFor(before, basis, value, slope);
  return (corners) => {
    const simd = reachable && arena.loopsFor(corners)?.spreadRow;
    if (!simd) return spreadRow(corners, columns, value, slope);
    simd(
      corners.byteOffset,
      before.byteOffset,
      basis.byteOffset,
      8 * (1 + along),
      8 * (1 + across),
      value.byteOffset,
      slope.byteOffset,
      value.byteLength,
    );
  };
}

function spreadRow(
  corners: Float64Array,
  { before, basis, along, across }: Columns,
  value: Lane,
  slope: Lane,
): void {
  for (let i = 0, k = 0; i < before.length; i++, k += 4) {
    const near = before[i] * CORNER;
    const far = near + CORNER;
    const nearWeight = basis[k];
    const farWeight = basis[k + 2];
    value[i] =
      corners[near] * nearWeight +
      corners[near + 1 + along] * basis[k + 1] +
      (corners[far] * farWeight + corners[far + 1 + along] * basis[k + 3]);
    slope[i] = corners[near + 1 + across] * nearWeight + corners[far + 1 + across] * farWeight;
  }
}
