// Noise on the grid of a bake. A row runs along the lines of the lattice, so those are sampled at every column once,
// and then serve all rows near them. The octaves of a fractal add up in one array.
import type { Values } from '../../../graph/option-types.js';
import { curves } from '../../../nodes/noise/corners-reference.js';
import { sampledLattice } from '../../../nodes/noise/lattice-reference.js';
import { simplexVertices } from '../../../nodes/noise/simplex.js';
import { surfletVertices } from '../../../nodes/noise/surflet.js';
import type { LatticeOptions } from '../../../nodes/noise/lattice.js';
import type { BatchScope, Frame, Samples } from '../batch.js';
import { widen } from '../layout.loops.js';
import { addCorners } from './corners-grid.js';
import { addSurflets } from './surflets-grid.js';

export type SmoothNoise = 'value' | 'perlin' | 'surflet' | 'simplex';

export type SmoothOptions = Values<LatticeOptions> & { readonly interpolation?: keyof typeof curves };

/** One place at which a noise is sampled, and what it counts for there. */
export interface Term extends Frame {
  readonly weight: number;
}

export function isSmoothNoise(type: string): type is SmoothNoise {
  return ['value', 'perlin', 'surflet', 'simplex'].includes(type);
}

/** Whether x changes only from column to column, and the other coordinates only from row to row. */
export function isOnGrid({ p }: Frame, dimensions: number): boolean {
  return (
    dimensions > 1 && p.slice(0, dimensions).every(({ varies }, axis) => varies === (axis ? 'row' : 'column'))
  );
}

/** The weighted sum of a noise over `terms`. For value and Perlin noise, `derivative` may name an axis to derive along. */
export function sumOnGrid(
  s: BatchScope,
  type: SmoothNoise,
  options: SmoothOptions,
  terms: readonly Term[],
  derivative?: number,
): Samples {
  const total = s.reals(s.precision, s.count);
  s.add(() => total.fill(0));
  // The faint octaves come first, while the total is small and rounds little.
  for (const { p, context, weight } of [...terms].reverse()) {
    const lattice = sampledLattice(options, context);
    const sum = { p, lattice, weight, total };
    if (type === 'simplex') addSurflets(s, sum, simplexVertices(lattice.dimensions));
    else if (type === 'surflet') addSurflets(s, sum, surfletVertices(lattice.dimensions));
    else addCorners(s, sum, { type, curve: curves[options.interpolation ?? 'quintic'], derivative });
  }
  if (total instanceof Float64Array) return total;
  const out = s.floats(s.count);
  s.add(s.bind(widen, { count: s.count, values: total, out }));
  return out;
}
