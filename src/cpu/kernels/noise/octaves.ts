import type { GraphNode } from '../../../graph/kind.js';
import type { Octave } from '../../../nodes/fractal/octaves.js';
import { octaveContext } from '../../../nodes/fractal/reference.js';
import { sampledLattice, type SampledLattice } from '../../../nodes/noise/lattice-reference.js';
import type { perlinNode } from '../../../nodes/noise/perlin.js';
import { LANES } from '../../simd/compiled.js';
import type { BatchScope, OptionsOf, Samples } from '../batch.js';
import { samplesOf } from '../coordinates.js';
import * as corners from './corners.loops.js';
import { POLYNOMIALS } from './kernels.js';

/**
 * The value of each octave of `source`, and their weighted sum, from one stage. With a stage for each octave, a
 * sampler spends much of its time on starting them. It returns nothing unless the points are scattered and the
 * source is value or Perlin noise in 2D or 3D, with the default hash.
 */
export function octavesAtOnce(
  s: BatchScope,
  source: GraphNode,
  octaves: readonly Octave[],
): { layers: Samples[]; total: Samples } | undefined {
  const { type } = source.kind;
  if (!s.scattered || (type !== 'value' && type !== 'perlin')) return undefined;
  const options = source.options as OptionsOf<typeof perlinNode>;
  const { dimensions } = source.facts;
  const loop = corners.octaves[type][dimensions]?.[s.precision];
  if (!loop || options.hash !== 'weft') return undefined;

  const lattices = octaves.map((octave) => sampledLattice(options, octaveContext(octave, s.context)));
  const described = octaves.flatMap((octave, k) => numbersOf(octave, lattices[k]));
  const [numbers, integers] = [s.floats(described.length), s.integers((2 + dimensions) * octaves.length)];
  numbers.set(described);
  integers.set(lattices.flatMap(integersOf));
  const masked = lattices.every(({ period }) =>
    period.every((cells) => !cells || 2 ** Math.round(Math.log2(cells)) === cells),
  );

  const stride = s.count + LANES - 1;
  const [layers, total] = [s.floats(octaves.length * stride), s.floats(s.count)];
  const p = s.p.slice(0, dimensions).map((each) => samplesOf(s, each));
  const curve = POLYNOMIALS[options.interpolation];
  const named = { count: s.count, p, curve, numbers, integers, stride, layers, total };
  s.add(s.bind(loop, { ...named, octaves: octaves.length, masked: Number(masked) }));
  return { layers: octaves.map((_, k) => layers.subarray(k * stride, k * stride + s.count)), total };
}

/** In the order in which the loop takes them: the map from a point to cells, the periods, and the weight. */
function numbersOf({ zoom, turn, offset, weight }: Octave, { frequency, period }: SampledLattice): number[] {
  const [cos, sin] = turn.map((each) => each * zoom);
  const rows = [[cos, sin, offset[0]], [-sin, cos, offset[1]], [zoom]];
  return [
    ...frequency.flatMap((cells, axis) => rows[axis].map((each) => each * cells)),
    ...frequency.flatMap((_, axis) => (period[axis] ? [period[axis], 1 / period[axis]] : [0, 0])),
    weight,
  ];
}

/** The hash's state after the seed, the phase, and the bit mask of each axis. */
function integersOf({ hash, seed, turn, frequency, period }: SampledLattice): number[] {
  return [hash.start(seed), turn, ...frequency.map((_, axis) => (period[axis] ?? 0) - 1)];
}
