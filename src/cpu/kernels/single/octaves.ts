import type { GraphNode } from '../../../graph/kind.js';
import type { Octave } from '../../../nodes/fractal/octaves.js';
import { octaveContext } from '../../../nodes/fractal/reference.js';
import { curves } from '../../../nodes/noise/corners-reference.js';
import { sampledLattice } from '../../../nodes/noise/lattice-reference.js';
import type { perlinNode } from '../../../nodes/noise/perlin.js';
import type { BatchScope, Samples, OptionsOf } from '../batch.js';
import { samplesOf } from '../coordinates.js';
import { wrappings } from '../wrapping.js';
import { sampleCubes } from './cubes.js';
import type { Layer } from './layers.js';
import { sampleSquares } from './squares.js';

type Options = OptionsOf<typeof perlinNode>;

/** The octave that is the source as it stands. */
export const UNMOVED: Octave = {
  zoom: 1,
  turn: [1, 0],
  offset: [0, 0],
  scale: 1,
  seed: 0,
  phase: 0,
  weight: 1,
};

/**
 * For a sampler, all octaves of value or Perlin noise from one stage: a lane each, or one of their weighted sum.
 * One point has no neighbour to share a cell with, so the stage keeps every number in a register. It knows only
 * the default hash, because the engine inlines little, and a call would box its numbers.
 */
export function singleOctaves(
  type: string,
  given: GraphNode['options'],
  octaves: readonly Octave[],
  s: BatchScope,
  summed: boolean,
): Samples[] | undefined {
  const options = given as Options;
  const { dimensions } = s.facts;
  const covered =
    (type === 'perlin' || type === 'value') &&
    options.hash === 'weft' &&
    (dimensions === 2 || dimensions === 3);
  if (!covered || !s.single || s.wantsGradient) return undefined;

  const layers = octaves.map((octave) => layerOf(options, octave, s, summed ? undefined : s.floats(1)));
  const all = {
    isPerlin: type === 'perlin',
    curve: curves[options.interpolation],
    layers,
    total: s.floats(1),
  };
  const [x, y, z] = s.p.map((each) => samplesOf(s, each));
  s.add(dimensions === 2 ? () => sampleSquares(all, x, y) : () => sampleCubes(all, x, y, z));
  return summed ? [all.total] : layers.map(({ out }) => out as Samples);
}

function layerOf(options: Options, octave: Octave, s: BatchScope, out?: Samples): Layer {
  const { frequency, period, hash, seed, turn } = sampledLattice(options, octaveContext(octave, s.context));
  const { zoom, offset, weight } = octave;
  const [cos, sin] = octave.turn.map((each) => each * zoom);
  const [cellsX, cellsY, cellsZ = 0] = frequency;
  const [alongX, alongY, alongZ] = wrappings(period);
  return {
    ux: cos * cellsX,
    uy: sin * cellsX,
    u0: offset[0] * cellsX,
    vx: -sin * cellsY,
    vy: cos * cellsY,
    v0: offset[1] * cellsY,
    wz: zoom * cellsZ,
    alongX,
    alongY,
    alongZ,
    mask: period[0] === period[1] && !(period[0] & (period[0] - 1)) ? (period[0] - 1) | 0 : 0,
    start: hash.start(seed),
    turn,
    weight,
    out,
  };
}
