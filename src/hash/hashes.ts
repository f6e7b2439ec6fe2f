import type { HashName } from '../glsl/chunk.js';
import { mixSeed } from './salt.js';

/** The CPU reference of a file in `glsl/hash/`. All numbers are 32-bit, held as signed. */
export interface Hash {
  start(seed: number): number;
  /** Mixes in the coordinate of one axis. Cells that share the axes before it share `state`. */
  nest(state: number, coordinate: number, axis: number): number;
  /** `axes` is how many were mixed in. */
  finish(state: number, axes: number): number;
}

/** The hash of a cell, given the first `axes` of its wrapped coordinates. */
export function hashCell(hash: Hash, seed: number, cell: ArrayLike<number>, axes = cell.length): number {
  let state = hash.start(seed);
  for (let axis = 0; axis < axes; axis++) state = hash.nest(state, cell[axis], axis);
  return hash.finish(state, axes);
}

/** The hash that follows `h`, for a further random number from one cell. The multiplier is Steele and Vigna's. */
export function nextHash(h: number): number {
  return Math.imul(h, 0x915f77f5);
}

/** A number in [0, 1) of 24 bits from a hash: `glsl/hash/unit.glsl`. */
export function unit(h: number): number {
  return ((h ^ (h >>> 16)) >>> 8) / 2 ** 24;
}

/** The constant of each axis. */
export const WEFT_AXES = [0x6b2d9365, 0x9a6cb4d3, 0x5936ca9b, 0xa4d92b6d];

/** The key of a coordinate. Cells that share the coordinate share it. */
export function weftKey(coordinate: number, axisConstant: number): number {
  const k = Math.imul(coordinate + axisConstant, coordinate);
  return k ^ ((k >>> 24) | 0x6c8e9c01);
}

export function weftMix(state: number, key: number): number {
  return Math.imul(state + key, key);
}

const weft: Hash = {
  start: mixSeed,
  nest: (state, coordinate, axis) => weftMix(state, weftKey(coordinate, WEFT_AXES[axis] | 0)),
  finish: (state, axes) => (axes === 1 ? weft.nest(state, 0, 1) : state),
};

const xxhash: Hash = {
  start: (seed) => (seed + 0x165667b1) | 0,
  nest(state, coordinate) {
    state = (state + Math.imul(coordinate, 0xc2b2ae3d)) | 0;
    return Math.imul((state << 17) | (state >>> 15), 0x27d4eb2f);
  },
  finish(state) {
    state = Math.imul(state ^ (state >>> 15), 0x85ebca77);
    state = Math.imul(state ^ (state >>> 13), 0xc2b2ae3d);
    return state ^ (state >>> 16);
  },
};

/** The linear congruential step that `pcg` and `elias` begin with. */
function step(n: number): number {
  return (Math.imul(n, 747796405) + 2891336453) | 0;
}

function pcg(n: number): number {
  n = step(n);
  n = Math.imul((n >>> ((n >>> 28) + 4)) ^ n, 277803737);
  return (n >>> 22) ^ n;
}

function elias(n: number): number {
  n = step(n);
  n ^= n << 13;
  return (Math.imul(n, Math.imul(Math.imul(n, n), 15731) + 789221) + 1376312589) | 0;
}

export const hashes: Readonly<Record<HashName, Hash>> = {
  weft,
  xxhash,
  pcg: { start: pcg, nest: (state, coordinate) => pcg(state + coordinate), finish: (state) => state },
  elias: { start: elias, nest: (state, coordinate) => elias(state + coordinate), finish: (state) => state },
};
