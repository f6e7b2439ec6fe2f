import type { CpuScope } from '../../graph/kind.js';
import { hashCell } from '../../hash/hashes.js';
import type { INTERPOLATIONS } from './corners.js';
import { wrap, type SampledLattice } from './lattice-reference.js';

export interface Curve {
  weight(t: number): number;
  slope(t: number): number;
}

/** The interpolation curves of `glsl/lattice/fade.glsl`. */
export const curves: Readonly<Record<(typeof INTERPOLATIONS)[number], Curve>> = {
  quintic: { weight: (t) => t * t * t * (t * (t * 6 - 15) + 10), slope: (t) => 30 * (t - t * t) ** 2 },
  cubic: { weight: (t) => t * t * (3 - 2 * t), slope: (t) => 6 * (t - t * t) },
  linear: { weight: (t) => t, slope: () => 1 },
};

/**
 * What a corner holds: a linear function of the offset from it.
 * Given the corner's hash, it returns the constant part and writes the gradient.
 */
export type Corner = (h: number, gradient: Float64Array) => number;

/** The step that interpolates between the corners of the cell around the point. */
export function interpolateCorners(
  lattice: SampledLattice,
  curve: Curve,
  corner: Corner,
  s: CpuScope,
): () => void {
  const { dimensions, frequency, period, hash, seed } = lattice;
  const { p, out, slope } = s;
  const index = new Int32Array(4);
  const [cell, f, weights, gradient] = Array.from({ length: 4 }, () => new Float64Array(4));

  return () => {
    for (let a = 0; a < dimensions; a++) {
      cell[a] = Math.floor(p[a] * frequency[a]);
      f[a] = p[a] * frequency[a] - cell[a];
    }
    out[0] = 0;
    slope?.fill(0);

    // Bit `a` of `sides` says whether the corner is on the far side along axis `a`.
    for (let sides = 0; sides < 1 << dimensions; sides++) {
      let weight = 1;
      for (let a = 0; a < dimensions; a++) {
        const far = (sides >> a) & 1;
        index[a] = wrap(cell[a] + far, period[a]);
        weights[a] = far ? curve.weight(f[a]) : 1 - curve.weight(f[a]);
        weight *= weights[a];
      }
      let value = corner(hashCell(hash, seed, index, dimensions), gradient);
      for (let a = 0; a < dimensions; a++) value += gradient[a] * (f[a] - ((sides >> a) & 1));
      out[0] += weight * value;

      // The product rule: the corner's own gradient, and the change of its weight.
      for (let a = 0; slope && a < dimensions; a++) {
        let change = curve.slope(f[a]) * ((sides >> a) & 1 ? 1 : -1);
        for (let b = 0; b < dimensions; b++) if (b !== a) change *= weights[b];
        slope[a] += (weight * gradient[a] + change * value) * frequency[a];
      }
    }
  };
}
