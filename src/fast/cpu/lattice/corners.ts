import type { Curve } from '../../../nodes/noise/corners-reference.js';
import { level, type SampledLattice } from '../../../nodes/noise/lattice-reference.js';
import { perlinCorner } from '../../../nodes/noise/perlin.js';

/** Numbers for one corner. It holds a linear function of the offset from it: a constant, then four slopes. */
export const CORNER = 5;

/** Writes the corners that have these hashes. What is always 0 it leaves alone. */
export type FillCorners = (hashes: Int32Array, corners: Float64Array) => void;

/** A noise that interpolates between the corners of a cell. */
export interface CornerNoise extends SampledLattice {
  readonly curve: Curve;
  readonly fill: FillCorners;
}

export function valueCorners({ turn }: SampledLattice): FillCorners {
  return (hashes, corners) => {
    for (let i = 0; i < hashes.length; i++) corners[i * CORNER] = level(hashes[i], turn);
  };
}

export function perlinCorners({ dimensions, turn }: SampledLattice): FillCorners {
  const corner = perlinCorner(dimensions, turn);
  const gradient = new Float64Array(4);
  return (hashes, corners) => {
    for (let i = 0, at = 0; i < hashes.length; i++, at += CORNER) {
      corner(hashes[i], gradient);
      corners[at + 1] = gradient[0];
      corners[at + 2] = gradient[1];
      if (dimensions < 3) continue;
      corners[at + 3] = gradient[2];
      corners[at + 4] = gradient[3];
    }
  };
}
