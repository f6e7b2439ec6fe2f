import type { GraphNode } from '../../../graph/kind.js';
import type { Octave } from '../../../nodes/fractal/octaves.js';
import { octaveContext } from '../../../nodes/fractal/reference.js';
import { curves } from '../../../nodes/noise/corners-reference.js';
import { sampledLattice } from '../../../nodes/noise/lattice-reference.js';
import type { perlinNode } from '../../../nodes/noise/perlin.js';
import type { BatchScope, Kernel, Lane, Lanes, OptionsOf } from '../batch.js';
import { laneOf } from '../coordinates.js';
import { wrappings } from '../wrapping.js';
import { perlinCorners, valueCorners } from './corners.js';
import { interpolateGrid } from './grid.js';
import { interpolatePoints } from './points.js';
import { sampleCubes, sampleSquares, type Layer } from './single.js';

type Options = OptionsOf<typeof perlinNode>;

const UNMOVED: Octave = { zoom: 1, turn: [1, 0], offset: [0, 0], scale: 1, seed: 0, phase: 0, weight: 1 };

export const value: Kernel<typeof perlinNode> = (options, s) => interpolate(options, s, false);
export const perlin: Kernel<typeof perlinNode> = (options, s) => interpolate(options, s, true);

/** For a sampler, the value of every octave of plain value or Perlin noise from one stage. */
export function singleOctaves(
  { kind: { type }, options }: GraphNode,
  octaves: readonly Octave[],
  s: BatchScope,
): Lane[] | undefined {
  return type === 'perlin' || type === 'value'
    ? single(options as Options, octaves, s, type === 'perlin')
    : undefined;
}

function interpolate(options: Options, s: BatchScope, isPerlin: boolean): Lanes | undefined {
  const lanes = single(options, [UNMOVED], s, isPerlin);
  if (lanes) return { value: lanes };
  const lattice = sampledLattice(options, s.context);
  const fill = (isPerlin ? perlinCorners : valueCorners)(lattice);
  const noise = { ...lattice, curve: curves[options.interpolation], fill };
  const moving = s.p.filter(({ varies }) => varies !== 'row');
  if (moving.length === 1 && moving[0].varies === 'column')
    return interpolateGrid(noise, s.p.indexOf(moving[0]), s);
  return lattice.dimensions === 2 || lattice.dimensions === 3 ? interpolatePoints(noise, s) : undefined;
}

function single(
  options: Options,
  octaves: readonly Octave[],
  s: BatchScope,
  isPerlin: boolean,
): Lane[] | undefined {
  const { dimensions, frequency, hash } = sampledLattice(options, s.context);
  if (!s.single || s.wantsGradient || dimensions < 2 || dimensions > 3) return undefined;
  const layers = octaves.map((octave): Layer => {
    const { period, seed, turn } = sampledLattice(options, octaveContext(octave, s.context));
    const [xx, xy] = octave.turn.map((each) => each * octave.zoom);
    const [dx, dy] = octave.offset;
    const [alongX, alongY, alongZ] = wrappings(period);
    return {
      xx,
      xy,
      zz: octave.zoom,
      dx,
      dy,
      alongX,
      alongY,
      alongZ,
      start: hash.start(seed),
      turn,
      out: s.floats(1),
    };
  });
  const all = { isPerlin, frequency, hash, curve: curves[options.interpolation], layers };
  const [x, y, z] = s.p.map((each) => laneOf(s, each));
  s.add(dimensions === 2 ? () => sampleSquares(all, x, y) : () => sampleCubes(all, x, y, z));
  return layers.map(({ out }) => out);
}
