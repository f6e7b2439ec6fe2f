import type { Arena } from '../arena.js';
import type { Samples } from '../batch.js';
import { CORNER } from './corners.js';

/**
 * Writes the row of corners that lies between two, at the place along `axis` whose weights are in `basis`.
 * Their slopes along that axis go into the constants.
 */
export function blendRows(
  near: Float64Array,
  far: Float64Array,
  axis: number,
  basis: Float64Array,
  out: Float64Array,
): Float64Array {
  const a = basis[0],
    slopeA = basis[1],
    b = basis[2],
    slopeB = basis[3];
  for (let at = 0; at < out.length; at += CORNER) {
    out[at] = near[at] * a + near[at + 1 + axis] * slopeA + (far[at] * b + far[at + 1 + axis] * slopeB);
    out[at + 1] = near[at + 1] * a + far[at + 1] * b;
    out[at + 2] = near[at + 2] * a + far[at + 2] * b;
    out[at + 3] = near[at + 3] * a + far[at + 3] * b;
    out[at + 4] = near[at + 4] * a + far[at + 4] * b;
  }
  return out;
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
  value: Samples,
  slope: Samples,
): (corners: Float64Array) => void {
  const { before, basis, along, across } = columns;
  const offsets = [before, basis, value, slope].map((each) => each.byteOffset);
  const simd = arena
    .loopsFor(before, basis, value, slope)
    ?.spreadRow.bind(undefined, ...offsets, 8 * (1 + along), 8 * (1 + across), value.byteLength);
  const { buffer } = value;
  return (corners) =>
    simd && corners.buffer === buffer ? simd(corners.byteOffset) : spreadRow(corners, columns, value, slope);
}

function spreadRow(
  corners: Float64Array,
  { before, basis, along, across }: Columns,
  value: Samples,
  slope: Samples,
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
