import type { Samples, Stages } from '../batch.js';
import { CellCache } from '../cell-cache.js';
import { cellLoader } from './cell.js';
import { CORNER, type CornerNoise } from './corners.js';

/** Returns what interpolates in 3D. */
export function cubesStage(
  s: Stages,
  noise: CornerNoise,
  p: readonly Samples[],
  out: Samples,
  gradient?: readonly Samples[],
): () => void {
  const cells = new CellCache(s, 8 * CORNER, cellLoader(noise));
  return () => interpolateCubes(noise, cells, p, out, gradient);
}

function interpolateCubes(
  { curve, frequency }: CornerNoise,
  cells: CellCache,
  p: readonly Samples[],
  out: Samples,
  gradient?: readonly Samples[],
): void {
  const c = cells.entries;
  for (let i = 0; i < out.length; i++) {
    const u = p[0][i] * frequency[0],
      v = p[1][i] * frequency[1],
      w = p[2][i] * frequency[2];
    const start = cells.find(Math.floor(u), Math.floor(v), Math.floor(w));
    const x = u - Math.floor(u),
      y = v - Math.floor(v),
      z = w - Math.floor(w);
    const farX = curve.weight(x),
      farY = curve.weight(y),
      farZ = curve.weight(z);
    let value = 0,
      riseX = 0,
      riseY = 0,
      riseZ = 0;
    for (let corner = 0, at = start; corner < 8; corner++, at += CORNER) {
      const sideX = corner & 1,
        sideY = (corner >> 1) & 1,
        sideZ = corner >> 2;
      const wx = sideX ? farX : 1 - farX,
        wy = sideY ? farY : 1 - farY,
        wz = sideZ ? farZ : 1 - farZ;
      const n = c[at] + c[at + 1] * (x - sideX) + c[at + 2] * (y - sideY) + c[at + 3] * (z - sideZ);
      value += wx * wy * wz * n;
      if (!gradient) continue;
      // The product rule: the corner's own slopes, and the change of its weight.
      riseX += wy * wz * (wx * c[at + 1] + (2 * sideX - 1) * curve.slope(x) * n);
      riseY += wx * wz * (wy * c[at + 2] + (2 * sideY - 1) * curve.slope(y) * n);
      riseZ += wx * wy * (wz * c[at + 3] + (2 * sideZ - 1) * curve.slope(z) * n);
    }
    out[i] = value;
    if (!gradient) continue;
    gradient[0][i] = riseX * frequency[0];
    gradient[1][i] = riseY * frequency[1];
    gradient[2][i] = riseZ * frequency[2];
  }
}
