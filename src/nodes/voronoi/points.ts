import { hashCell, nextHash, unit } from '../../hash/hashes.js';
import { directionX, directionY, wrap, type SampledLattice } from '../noise/lattice-reference.js';

/** A Voronoi point: the offset to it from the sample, in cells, and its cell's hash. */
export interface Point {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly hash: number;
}

/** The points of all cells whose point could lie within `reach` of `u` on every axis. `u` is in cells. */
export function pointsNear(
  lattice: SampledLattice,
  jitter: number,
  u: readonly number[],
  reach: number,
): Point[] {
  // The margin makes sure that the point which `reach` was measured to is found again despite rounding.
  const radius = reach + jitter / 2 + 1e-4;
  const low = (axis: number) => (axis < lattice.dimensions ? Math.ceil(u[axis] - 0.5 - radius) : 0);
  const count = (axis: number) =>
    axis < lattice.dimensions ? Math.floor(u[axis] - 0.5 + radius) - low(axis) + 1 : 1;
  const points: Point[] = [];
  // The loops count from 0, so that they also end at coordinates too large for adding 1 to change them.
  for (let k = 0; k < count(2); k++) {
    for (let j = 0; j < count(1); j++) {
      for (let i = 0; i < count(0); i++)
        points.push(pointOf(lattice, jitter, u, [low(0) + i, low(1) + j, low(2) + k]));
    }
  }
  return points;
}

/** The point of one cell: `glsl/voronoi/points.glsl`. Its place uses the cell, its random numbers the wrapped cell. */
export function pointOf(
  lattice: SampledLattice,
  jitter: number,
  u: readonly number[],
  cell: readonly number[],
): Point {
  const { dimensions, period, turn } = lattice;
  const hash = hashCell(
    lattice.hash,
    lattice.seed,
    period.map((cells, axis) => wrap(cell[axis], cells)),
  );
  const shift = new Float64Array(3);
  writeStray(hash, turn, shift);
  const offset = (axis: number) =>
    axis < dimensions ? cell[axis] + 0.5 + jitter * shift[axis] - u[axis] : 0;
  return { x: offset(0), y: offset(1), z: offset(2), hash };
}

/** Writes how far a cell's point lies from its centre at full jitter, along x, y and z. */
export function writeStray(hash: number, turn: number, shift: Float64Array): void {
  shift[0] = centred(hash);
  shift[1] = centred(nextHash(hash));
  shift[2] = centred(nextHash(nextHash(hash)));
  if (turn) turnAboutCentre(turn, shift);
}

/** The `cell` output of the point with this hash: the random number after those of its place. */
export function cellValue(hash: number): number {
  return unit(nextHash(nextHash(nextHash(hash))));
}

/** Turns about the cell's centre, along the square that the point is on. */
function turnAboutCentre(turn: number, shift: Float64Array): void {
  const x = shift[0] * directionX(turn) - shift[1] * directionY(turn);
  const y = shift[0] * directionY(turn) + shift[1] * directionX(turn);
  const fit = Math.max(Math.abs(shift[0]), Math.abs(shift[1])) / Math.max(Math.abs(x), Math.abs(y));
  shift[0] = x * fit;
  shift[1] = y * fit;
}

/** The top 16 bits as a number in −½..½. */
function centred(h: number): number {
  return ((h & 0xffff0000) | 0x8000) / 2 ** 32;
}
