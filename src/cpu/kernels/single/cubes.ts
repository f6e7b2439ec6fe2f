import { WEFT_AXES, weftKey, weftMix } from '../../../hash/hashes.js';
import { angle, level } from '../../../nodes/noise/lattice-reference.js';
import { MAXIMA } from '../../../nodes/noise/perlin.js';
import type { Samples } from '../batch.js';
import { indexOf, nextIndex } from '../wrapping.js';
import type { Layers } from './layers.js';
import { gradientDot } from './gradient-dot.js';

/** √75 / 8 as in `perlinCorner`, times the 4 that `gradientDot` leaves out. */
const RADIUS = 4.330127018922194;

/** Samples every layer in 3D. */
export function sampleCubes(
  { isPerlin, curve, layers, total }: Layers,
  xs: Samples,
  ys: Samples,
  zs: Samples,
): void {
  const px = xs[0],
    py = ys[0],
    pz = zs[0];
  const axisX = WEFT_AXES[0] | 0,
    axisY = WEFT_AXES[1] | 0,
    axisZ = WEFT_AXES[2] | 0;
  const scale = isPerlin ? 1 / MAXIMA[2] : 1;
  let sum = 0;
  for (let o = 0; o < layers.length; o++) {
    const { ux, uy, u0, vx, vy, v0, wz: zoom, alongX, alongY, alongZ, start, turn, weight, out } = layers[o];
    const u = ux * px + uy * py + u0,
      v = vx * px + vy * py + v0,
      w = zoom * pz;
    const x = u - Math.floor(u),
      y = v - Math.floor(v),
      z = w - Math.floor(w);
    const j = indexOf(Math.floor(v), alongY),
      k = indexOf(Math.floor(w), alongZ);
    const below = weftKey(j, axisY),
      above = weftKey(nextIndex(j, alongY), axisY);
    const front = weftKey(k, axisZ),
      back = weftKey(nextIndex(k, alongZ), axisZ);
    const wx = curve.weight(x),
      wy = curve.weight(y),
      wz = curve.weight(z);
    let value = 0;
    for (let sideX = 0, i = indexOf(Math.floor(u), alongX); sideX < 2; sideX++, i = nextIndex(i, alongX)) {
      const afterX = weftMix(start, weftKey(i, axisX));
      for (let sideY = 0; sideY < 2; sideY++) {
        const afterY = weftMix(afterX, sideY ? above : below);
        const a = weftMix(afterY, front),
          b = weftMix(afterY, back);
        const za = height(a),
          zb = height(b);
        const near = isPerlin
          ? gradientDot(angle(a, turn), x - sideX, y - sideY) * (1 - za * za) * RADIUS + za * z
          : level(a, turn);
        const far = isPerlin
          ? gradientDot(angle(b, turn), x - sideX, y - sideY) * (1 - zb * zb) * RADIUS + zb * (z - 1)
          : level(b, turn);
        value += scale * (near + (far - near) * wz) * (sideX ? wx : 1 - wx) * (sideY ? wy : 1 - wy);
      }
    }
    if (out) out[0] = value;
    sum += weight * value;
  }
  total[0] = sum;
}

/** The z of a corner's gradient, as in `perlinCorner`. */
function height(h: number): number {
  return Math.imul(h & 0xffff0000, 0x9e37) * 2 ** -31;
}
