import { curves } from '../../../nodes/noise/corners-reference.js';
import type { Samples, Stages } from '../batch.js';
import { CellCache, type LoadCell } from '../cell-cache.js';
import { cellLoader } from './cell.js';
import { CORNER, type CornerNoise } from './corners.js';

/**
 * Numbers for one square: four linear functions a, b, c and d of the offset from its first corner, each a constant
 * and two slopes. With the weights wx and wy, the noise is a + b·wx + (c + d·wx)·wy.
 */
const SQUARE = 12;

/** Returns what interpolates in 2D, a stretch of points in one cell at a time. */
export function squaresStage(
  s: Stages,
  noise: CornerNoise,
  [xs, ys]: readonly Samples[],
  out: Samples,
  gradient?: readonly Samples[],
): () => void {
  const cells = new CellCache(s, SQUARE, squareLoader(noise));
  const { entries } = cells;
  // The frequency, and the curve as a polynomial from t to t⁵.
  const constants = s.floats(7);
  const { curve, frequency } = noise;
  constants.set([
    ...frequency,
    ...(curve === curves.quintic ? [0, 0, 10, -15, 6] : curve === curves.cubic ? [0, 3, -2] : [1]),
  ]);
  const arrays = [xs, ys, out, constants];
  const loops = gradient ? undefined : s.loopsFor(entries, ...arrays);
  const simd = loops?.stretch.bind(undefined, ...arrays.map((each) => each.byteOffset), out.byteLength);
  const { byteOffset } = entries;
  return () => {
    for (let i = 0; i < out.length;) {
      const at = cells.find(Math.floor(xs[i] * constants[0]), Math.floor(ys[i] * constants[1]), 0);
      const end = simd
        ? simd(byteOffset + 8 * at, 8 * i) >> 3
        : stretch(xs, ys, out, constants, entries, at, i);
      if (gradient) writeGradient(noise, xs, ys, gradient, entries, at, i, end);
      i = end;
    }
  };
}

function squareLoader(noise: CornerNoise): LoadCell {
  const load = cellLoader(noise);
  const corners = new Float64Array(4 * CORNER);
  return (x, y, z, entries, at) => {
    load(x, y, z, corners, 0);
    for (let corner = 0, from = 0, to = at; corner < 4; corner++, from += CORNER, to += 3) {
      entries[to] = corners[from] - corners[from + 1] * (corner & 1) - corners[from + 2] * (corner >> 1);
      entries[to + 1] = corners[from + 1];
      entries[to + 2] = corners[from + 2];
    }
    for (let k = at; k < at + 3; k++) {
      entries[k + 3] -= entries[k];
      entries[k + 9] -= entries[k + 6] + entries[k + 3];
      entries[k + 6] -= entries[k];
    }
  };
}

/** Fills `out` from point `i` on, up to the first that lies in another cell, and returns that one. */
function stretch(
  xs: Samples,
  ys: Samples,
  out: Samples,
  k: Float64Array,
  square: Float64Array,
  at: number,
  i: number,
): number {
  const cellX = Math.floor(xs[i] * k[0]),
    cellY = Math.floor(ys[i] * k[1]);
  let x = xs[i] * k[0] - cellX,
    y = ys[i] * k[1] - cellY;
  for (;;) {
    const wx = x * (k[2] + x * (k[3] + x * (k[4] + x * (k[5] + x * k[6])))),
      wy = y * (k[2] + y * (k[3] + y * (k[4] + y * (k[5] + y * k[6]))));
    out[i] =
      linear(square, at, x, y) +
      linear(square, at + 3, x, y) * wx +
      (linear(square, at + 6, x, y) + linear(square, at + 9, x, y) * wx) * wy;
    if (++i === out.length) return i;
    x = xs[i] * k[0] - cellX;
    y = ys[i] * k[1] - cellY;
    if (!(x >= 0 && x < 1 && y >= 0 && y < 1)) return i;
  }
}

/** The product rule: the functions' own slopes, and the change of their weights. */
function writeGradient(
  { curve, frequency }: CornerNoise,
  xs: Samples,
  ys: Samples,
  gradient: readonly Samples[],
  square: Float64Array,
  at: number,
  from: number,
  to: number,
): void {
  for (let i = from; i < to; i++) {
    const u = xs[i] * frequency[0],
      v = ys[i] * frequency[1];
    const x = u - Math.floor(u),
      y = v - Math.floor(v);
    const wx = curve.weight(x),
      wy = curve.weight(y);
    const d = linear(square, at + 9, x, y);
    const ownX = square[at + 1] + square[at + 4] * wx + (square[at + 7] + square[at + 10] * wx) * wy;
    const ownY = square[at + 2] + square[at + 5] * wx + (square[at + 8] + square[at + 11] * wx) * wy;
    gradient[0][i] = (ownX + (linear(square, at + 3, x, y) + d * wy) * curve.slope(x)) * frequency[0];
    gradient[1][i] = (ownY + (linear(square, at + 6, x, y) + d * wx) * curve.slope(y)) * frequency[1];
  }
}

function linear(square: Float64Array, at: number, x: number, y: number): number {
  return square[at] + square[at + 1] * x + square[at + 2] * y;
}
