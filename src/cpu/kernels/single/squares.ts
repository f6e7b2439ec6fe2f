import { WEFT_AXES, weftKey, weftMix } from '../../../hash/hashes.js';
import { angle, level } from '../../../nodes/noise/lattice-reference.js';
import { MAXIMA } from '../../../nodes/noise/perlin.js';
import type { Samples } from '../batch.js';
import { indexOf, nextIndex } from '../wrapping.js';
import type { Layers } from './layers.js';
import { gradientDot } from './gradient-dot.js';

/** Samples every layer in 2D. */
export function sampleSquares({ isPerlin, curve, layers, total }: Layers, xs: Samples, ys: Samples): void {
  const px = xs[0],
    py = ys[0];
  const axisX = WEFT_AXES[0] | 0,
    axisY = WEFT_AXES[1] | 0;
  const scale = isPerlin ? 4 / MAXIMA[1] : 1;
  let sum = 0;
  for (let o = 0; o < layers.length; o++) {
    const layer = layers[o];
    const { mask, start, turn, out } = layer;
    const u = layer.ux * px + layer.uy * py + layer.u0,
      cellX = Math.floor(u),
      x = u - cellX;
    const v = layer.vx * px + layer.vy * py + layer.v0,
      cellY = Math.floor(v),
      y = v - cellY;
    let i0, i1, j0, j1;
    if (mask) {
      i1 = ((i0 = cellX & mask) + 1) & mask;
      j1 = ((j0 = cellY & mask) + 1) & mask;
    } else {
      i1 = nextIndex((i0 = indexOf(cellX, layer.alongX)), layer.alongX);
      j1 = nextIndex((j0 = indexOf(cellY, layer.alongY)), layer.alongY);
    }
    const left = weftMix(start, weftKey(i0, axisX)),
      right = weftMix(start, weftKey(i1, axisX));
    const below = weftKey(j0, axisY),
      above = weftKey(j1, axisY);
    const a = weftMix(left, below),
      b = weftMix(right, below),
      d = weftMix(left, above),
      e = weftMix(right, above);
    const na = isPerlin ? gradientDot(angle(a, turn), x, y) : level(a, turn);
    const nb = isPerlin ? gradientDot(angle(b, turn), x - 1, y) : level(b, turn);
    const nd = isPerlin ? gradientDot(angle(d, turn), x, y - 1) : level(d, turn);
    const ne = isPerlin ? gradientDot(angle(e, turn), x - 1, y - 1) : level(e, turn);
    const wx = curve.weight(x);
    const low = na + (nb - na) * wx;
    const value = (low + (nd + (ne - nd) * wx - low) * curve.weight(y)) * scale;
    if (out) out[0] = value;
    sum += layer.weight * value;
  }
  total[0] = sum;
}
