import type { Context } from '../../../graph/context.js';
import { curves, type Curve } from '../../../nodes/noise/corners-reference.js';
import { level, sampledLattice, type SampledLattice } from '../../../nodes/noise/lattice-reference.js';
import { perlinCorner, type perlinNode } from '../../../nodes/noise/perlin.js';
import type { OptionsOf } from '../batch.js';

/** Numbers for one corner. It holds a linear function of the offset from it: a constant, then four slopes. */
export const CORNER = 5;

/** Writes the corners that have these hashes, from `at` on. What is always 0 it leaves alone. */
export type FillCorners = (hashes: Int32Array, corners: Float64Array, at: number) => void;

/** A noise that interpolates between the corners of a cell. */
export interface CornerNoise extends SampledLattice {
  readonly curve: Curve;
  readonly fill: FillCorners;
}

export function cornerNoise(
  type: string,
  options: OptionsOf<typeof perlinNode>,
  context: Context,
): CornerNoise {
  const lattice = sampledLattice(options, context);
  const fill = (type === 'perlin' ? perlinCorners : valueCorners)(lattice);
  // The spread comes last: one that comes first gives every object a shape of its own, which slows all that read it.
  return { curve: curves[options.interpolation], fill, ...lattice };
}

function valueCorners({ turn }: SampledLattice): FillCorners {
  return (hashes, corners, at) => {
    for (let i = 0; i < hashes.length; i++) corners[at + i * CORNER] = level(hashes[i], turn);
  };
}

function perlinCorners({ dimensions, turn }: SampledLattice): FillCorners {
  const corner = perlinCorner(dimensions, turn);
  const gradient = new Float64Array(4);
  return (hashes, corners, at) => {
    for (let i = 0; i < hashes.length; i++, at += CORNER) {
      corner(hashes[i], gradient);
      corners[at + 1] = gradient[0];
      corners[at + 2] = gradient[1];
      if (dimensions < 3) continue;
      corners[at + 3] = gradient[2];
      corners[at + 4] = gradient[3];
    }
  };
}
