import type { Hash } from '../../../hash/hashes.js';
import type { Curve } from '../../../nodes/noise/corners-reference.js';
import { angle, level } from '../../../nodes/noise/lattice-reference.js';
import { MAXIMA } from '../../../nodes/noise/perlin.js';
import type { Lane } from '../batch.js';
import { indexOf, nextIndex, type Wrapping } from '../wrapping.js';

/** Value or Perlin noise for a sampler. It is sampled at (xx·x + xy·y + dx, xx·y − xy·x + dy, zz·z), times the cells. */
export interface Layer {
  readonly xx: number;
  readonly xy: number;
  readonly zz: number;
  readonly dx: number;
  readonly dy: number;
  readonly alongX: Wrapping;
  readonly alongY: Wrapping;
  readonly alongZ: Wrapping;
  /** The hash's state after the seed. */
  readonly start: number;
  readonly turn: number;
  readonly out: Lane;
}

/** What the layers of a fractal have in common. */
export interface Layers {
  readonly isPerlin: boolean;
  readonly frequency: readonly number[];
  readonly hash: Hash;
  readonly curve: Curve;
  readonly layers: readonly Layer[];
}

// One point has no neighbour to share a cell with, so these keep every number in a register and store only the result.

export function sampleSquares(
  { isPerlin, frequency, hash, curve, layers }: Layers,
  xs: Lane,
  ys: Lane,
): void {
  const px = xs[0],
    py = ys[0];
  const scale = isPerlin ? 4 / MAXIMA[1] : 1;
  for (let o = 0; o < layers.length; o++) {
    const { xx, xy, dx, dy, alongX, alongY, start, turn, out } = layers[o];
    const u = (xx * px + xy * py + dx) * frequency[0];
    const v = (xx * py - xy * px + dy) * frequency[1];
    const x = u - Math.floor(u),
      y = v - Math.floor(v);
    const i = indexOf(Math.floor(u), alongX);
    const left = hash.nest(start, i, 0);
    const right = hash.nest(start, nextIndex(i, alongX), 0);
    const wx = curve.weight(x),
      wy = curve.weight(y);
    let sum = 0;
    for (let side = 0, j = indexOf(Math.floor(v), alongY); side < 2; side++, j = nextIndex(j, alongY)) {
      const a = hash.finish(hash.nest(left, j, 1), 2);
      const b = hash.finish(hash.nest(right, j, 1), 2);
      const near = isPerlin ? lean(angle(a, turn), x, y - side) : level(a, turn);
      const far = isPerlin ? lean(angle(b, turn), x - 1, y - side) : level(b, turn);
      sum += (near + (far - near) * wx) * (side ? wy : 1 - wy);
    }
    out[0] = sum * scale;
  }
}

export function sampleCubes(
  { isPerlin, frequency, hash, curve, layers }: Layers,
  xs: Lane,
  ys: Lane,
  zs: Lane,
): void {
  const px = xs[0],
    py = ys[0],
    pz = zs[0];
  const scale = isPerlin ? 1 / MAXIMA[2] : 1;
  for (let o = 0; o < layers.length; o++) {
    const { xx, xy, zz, dx, dy, alongX, alongY, alongZ, start, turn, out } = layers[o];
    const u = (xx * px + xy * py + dx) * frequency[0];
    const v = (xx * py - xy * px + dy) * frequency[1];
    const w = zz * pz * frequency[2];
    const x = u - Math.floor(u),
      y = v - Math.floor(v),
      z = w - Math.floor(w);
    const j0 = indexOf(Math.floor(v), alongY),
      j1 = nextIndex(j0, alongY);
    const k0 = indexOf(Math.floor(w), alongZ),
      k1 = nextIndex(k0, alongZ);
    const wx = curve.weight(x),
      wy = curve.weight(y),
      wz = curve.weight(z);
    let sum = 0;
    for (let sideX = 0, i = indexOf(Math.floor(u), alongX); sideX < 2; sideX++, i = nextIndex(i, alongX)) {
      const afterX = hash.nest(start, i, 0);
      for (let sideY = 0; sideY < 2; sideY++) {
        const afterY = hash.nest(afterX, sideY ? j1 : j0, 1);
        const a = hash.finish(hash.nest(afterY, k0, 2), 3);
        const b = hash.finish(hash.nest(afterY, k1, 2), 3);
        let near, far;
        if (isPerlin) {
          const za = height(a),
            zb = height(b);
          near = lean(angle(a, turn), x - sideX, y - sideY) * (1 - za * za) * RADIUS + za * z;
          far = lean(angle(b, turn), x - sideX, y - sideY) * (1 - zb * zb) * RADIUS + zb * (z - 1);
        } else {
          near = level(a, turn);
          far = level(b, turn);
        }
        sum += (near + (far - near) * wz) * (sideX ? wx : 1 - wx) * (sideY ? wy : 1 - wy);
      }
    }
    out[0] = sum * scale;
  }
}

const { abs } = Math;

/** √75 / 8 as in `perlinCorner`, times the 4 that `lean` leaves out. */
const RADIUS = 4.330127018922194;

/** A quarter of `ringX · x + ringY · y`. */
function lean(turned: number, x: number, y: number): number {
  const s = turned * 2 ** -31;
  const c = 0.5 - abs(s);
  return c * (1 - abs(c)) * x + s * (1 - abs(s)) * y;
}

/** The z of a corner's gradient, as in `perlinCorner`. */
function height(h: number): number {
  return Math.imul(h & 0xffff0000, 0x9e37) * 2 ** -31;
}
