import { newLanes, type BatchScope, type Lane, type Lanes } from '../batch.js';
import { laneOf } from '../coordinates.js';
import { Cell } from './cell.js';
import { CORNER, type CornerNoise } from './corners.js';

/** Interpolates at any points in 2D or 3D. A point in the same cell as the one before needs no hashing. */
export function interpolatePoints(noise: CornerNoise, s: BatchScope): Lanes {
  const [x, y, z] = s.p.map((each) => laneOf(s, each));
  const cell = new Cell(noise);
  const [value] = newLanes(s, 1);
  const gradient = s.wantsGradient ? newLanes(s, 3) : undefined;
  s.add(() => interpolate(noise, cell, x, y, z, value, gradient));
  return { value: [value], gradient: gradient?.slice(0, noise.dimensions) };
}

/** It is one function, because a call that the engine did not inline would box its numbers. */
function interpolate(
  noise: CornerNoise,
  cell: Cell,
  xs: Lane,
  ys: Lane,
  zs: Lane,
  out: Lane,
  gradient?: Lane[],
): void {
  const { curve, frequency } = noise;
  const solid = noise.dimensions > 2;
  const cellsX = frequency[0];
  const cellsY = frequency[1];
  const cellsZ = solid ? frequency[2] : 0;
  const c = cell.corners;
  for (let i = 0; i < out.length; i++) {
    const cellX = Math.floor(xs[i] * cellsX);
    const cellY = Math.floor(ys[i] * cellsY);
    const cellZ = solid ? Math.floor(zs[i] * cellsZ) : 0;
    if (cellX !== cell.x || cellY !== cell.y || cellZ !== cell.z) {
      cell.x = cellX;
      cell.y = cellY;
      cell.z = cellZ;
      cell.load();
    }
    const x = xs[i] * cellsX - cellX;
    const y = ys[i] * cellsY - cellY;
    const z = solid ? zs[i] * cellsZ - cellZ : 0;
    const wx = curve.weight(x);
    const wy = curve.weight(y);
    const wz = solid ? curve.weight(z) : 0;

    let value = 0;
    if (gradient) gradient[0][i] = gradient[1][i] = gradient[2][i] = 0;
    // One square, or the two sides of a cube. Its corners begin at a, b, d and e.
    for (let side = 0; side < (solid ? 2 : 1); side++) {
      const a = side * 4 * CORNER;
      const b = a + CORNER;
      const d = b + CORNER;
      const e = d + CORNER;
      let na = c[a] + c[a + 1] * x + c[a + 2] * y;
      let nb = c[b] + c[b + 1] * (x - 1) + c[b + 2] * y;
      let nd = c[d] + c[d + 1] * x + c[d + 2] * (y - 1);
      let ne = c[e] + c[e + 1] * (x - 1) + c[e + 2] * (y - 1);
      if (solid) {
        na += c[a + 3] * (z - side);
        nb += c[b + 3] * (z - side);
        nd += c[d + 3] * (z - side);
        ne += c[e + 3] * (z - side);
      }
      const low = mix(na, nb, wx);
      const high = mix(nd, ne, wx);
      const square = mix(low, high, wy);
      const weight = side ? wz : 1 - wz;
      value += weight * square;
      if (!gradient) continue;

      // The product rule: the corners' own slopes, and the change of their weights.
      for (let axis = 0; axis < noise.dimensions; axis++) {
        const k = axis + 1;
        const own = mix(mix(c[a + k], c[b + k], wx), mix(c[d + k], c[e + k], wx), wy);
        const rise =
          axis === 0
            ? weight * mix(nb - na, ne - nd, wy)
            : axis === 1
              ? weight * (high - low)
              : side
                ? square
                : -square;
        gradient[axis][i] +=
          (weight * own + rise * curve.slope(axis === 0 ? x : axis === 1 ? y : z)) * frequency[axis];
      }
    }
    out[i] = value;
  }
}

function mix(a: number, b: number, t: number): number {
  return a + (b - a) * t;
}
