import type { gaborNode } from '../../../nodes/noise/gabor.js';
import { sampledLattice, type SampledLattice } from '../../../nodes/noise/lattice-reference.js';
import type { perlinNode } from '../../../nodes/noise/perlin.js';
import { onPlane } from '../../../nodes/noise/plane.js';
import type { simplexNode } from '../../../nodes/noise/simplex.js';
import type { whiteNode } from '../../../nodes/noise/white.js';
import { LANES } from '../../simd/compiled.js';
import type { BatchScope, Kernel, OptionsOf, Result } from '../batch.js';
import { newSamples } from '../stages.js';
import * as corners from './corners.loops.js';
import { gabor as gaborLoop } from './gabor.loops.js';
import { isOnGrid, sumOnGrid } from './grid.js';
import { latticeArguments } from './lattice.js';
import * as surflets from './surflets.loops.js';
import { white as whiteLoops } from './white.loops.js';

/**
 * Each interpolation as ½ + a·c + b·c³ + d·c⁵, where c is the offset from the middle of the cell. In float32 that
 * rounds far less than the usual polynomial in the offset from a corner.
 */
export const POLYNOMIALS = { quintic: [1.875, -5, 6], cubic: [1.5, -2, 0], linear: [1, 0, 0] };

export const white: Kernel<typeof whiteNode> = (options, s) => {
  const lattice = sampledLattice(options, s.context);
  const out = s.floats(s.count);
  s.add(s.bind(whiteLoops[lattice.dimensions], { ...latticeArguments(s, s.p, lattice), out }));
  return { value: [out] };
};

export const value: Kernel<typeof perlinNode> = (options, s) => interpolated('value', options, s);

export const perlin: Kernel<typeof perlinNode> = (options, s) => interpolated('perlin', options, s);

export const surflet: Kernel<typeof simplexNode> = (options, s) => radial('surflet', options, s);

export const simplex: Kernel<typeof simplexNode> = (options, s) => radial('simplex', options, s);

export const gabor: Kernel<typeof gaborNode> = (options, s) => {
  const { angleJitter, waves } = options;
  const lattice = latticeArguments(s, s.p, sampledLattice(onPlane(options), s.context));
  const [[angle], out] = [s.value(options.angle), s.floats(s.count)];
  const phase = options.phase + s.context.phase;
  s.add(s.bind(gaborLoop, { ...lattice, angle, angleJitter, waves, phase, out }));
  return { value: [out] };
};

function interpolated(type: 'value' | 'perlin', options: OptionsOf<typeof perlinNode>, s: BatchScope) {
  const lattice = sampledLattice(options, s.context);
  if (!isOnGrid(s, lattice.dimensions)) {
    if (lattice.dimensions > 3) return undefined;
    return atPoints(
      s,
      type === 'value' ? corners.value : corners.perlin,
      lattice,
      POLYNOMIALS[options.interpolation],
    );
  }
  const sample = (derivative?: number) => sumOnGrid(s, type, options, [{ ...s, weight: 1 }], derivative);
  return {
    value: [sample()],
    gradient: s.wantsGradient ? lattice.frequency.map((_, axis) => sample(axis)) : undefined,
  };
}

function radial(type: 'surflet' | 'simplex', options: OptionsOf<typeof simplexNode>, s: BatchScope): Result {
  const lattice = sampledLattice(options, s.context);
  if (s.wantsGradient || !isOnGrid(s, lattice.dimensions))
    return atPoints(s, type === 'surflet' ? surflets.surflet : surflets.simplex, lattice);
  return { value: [sumOnGrid(s, type, options, [{ ...s, weight: 1 }])] };
}

/** Runs one of the loops of smooth.simd.ts. */
function atPoints(
  s: BatchScope,
  loops: typeof corners.perlin,
  lattice: SampledLattice,
  curve = POLYNOMIALS.linear,
): Result {
  const { dimensions } = lattice;
  const points = s.count + LANES - 1;
  const cache = {
    // The gradient is worked out from the cache.
    used: Number(!s.scattered || s.wantsGradient),
    // No cell is NaN, so every column begins by hashing.
    keys: s.floats(points * (dimensions + 1)).fill(NaN),
    numbers: s.reals(s.precision, points * dimensions * 2 ** dimensions),
  };
  const [out, ...gradient] = newSamples(s, 1 + dimensions);
  const named = { ...latticeArguments(s, s.p, lattice), curve, cache, out, gradient };
  s.add(s.bind(loops[dimensions][s.precision], { ...named, wantsGradient: Number(s.wantsGradient) }));
  return { value: [out], gradient: s.wantsGradient ? gradient : undefined };
}
