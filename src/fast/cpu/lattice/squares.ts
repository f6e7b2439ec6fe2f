import type { Lane } from '../batch.js';
import type { CellCache } from '../cell-cache.js';
import { CORNER, type CornerNoise } from './corners.js';

/** Interpolates in 2D, a stretch of points in one cell at a time, with its corners in registers. */
export function interpolateSquares(
  { curve, frequency }: CornerNoise,
  cells: CellCache,
  p: readonly Lane[],
  out: Lane,
  gradient?: readonly Lane[],
): void {
  const xs = p[0],
    ys = p[1];
  const cellsX = frequency[0],
    cellsY = frequency[1];
  const c = cells.entries;
  for (let i = 0; i < out.length;) {
    let u = xs[i] * cellsX,
      v = ys[i] * cellsY;
    const cellX = Math.floor(u),
      cellY = Math.floor(v);
    const at = cells.find(cellX, cellY, 0);
    // Corners a, b, d and e, each as a linear function of the offset from a.
    const ax = c[at + 1],
      ay = c[at + 2],
      a = c[at];
    const bx = c[at + CORNER + 1],
      by = c[at + CORNER + 2],
      b = c[at + CORNER] - bx;
    const dx = c[at + 2 * CORNER + 1],
      dy = c[at + 2 * CORNER + 2],
      d = c[at + 2 * CORNER] - dy;
    const ex = c[at + 3 * CORNER + 1],
      ey = c[at + 3 * CORNER + 2],
      e = c[at + 3 * CORNER] - ex - ey;
    do {
      const x = u - cellX,
        y = v - cellY;
      const wx = curve.weight(x),
        wy = curve.weight(y);
      const na = a + ax * x + ay * y,
        nb = b + bx * x + by * y;
      const nd = d + dx * x + dy * y,
        ne = e + ex * x + ey * y;
      const low = mix(na, nb, wx),
        high = mix(nd, ne, wx);
      out[i] = mix(low, high, wy);
      if (gradient) {
        // The product rule: the corners' own slopes, and the change of their weights.
        gradient[0][i] =
          (mix(mix(ax, bx, wx), mix(dx, ex, wx), wy) + mix(nb - na, ne - nd, wy) * curve.slope(x)) * cellsX;
        gradient[1][i] = (mix(mix(ay, by, wx), mix(dy, ey, wx), wy) + (high - low) * curve.slope(y)) * cellsY;
      }
      if (++i === out.length) return;
      u = xs[i] * cellsX;
      v = ys[i] * cellsY;
    } while (Math.floor(u) === cellX && Math.floor(v) === cellY);
  }
}

function mix(a: number, b: number, t: number): number {
  return a + (b - a) * t;
}
