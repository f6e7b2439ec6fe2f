import { sampledLattice, type SampledLattice } from '../../../nodes/noise/lattice-reference.js';
import { METRICS, metrics } from '../../../nodes/voronoi/metrics.js';
import { SMOOTH_REACH, SMOOTH_WIDTH } from '../../../nodes/voronoi/options.js';
import type { voronoiNode } from '../../../nodes/voronoi/voronoi.js';
import type { Precision } from '../../simd/code.js';
import { LANES } from '../../simd/compiled.js';
import type { BatchScope, Kernel, OptionsOf, Result, Samples } from '../batch.js';
import { inCells } from '../coordinates.js';
import { latticeArguments } from '../noise/lattice.js';
import { plus, scaled } from '../operations.js';
import { mapped, newSamples } from '../stages.js';
import * as loops from './voronoi.loops.js';

type Options = OptionsOf<typeof voronoiNode>;

/** In cells along an axis: by any metric, no site farther than this is one of the nearest two or bounds a cell. */
const FARTHEST = 4;
/** Each column keeps its block for the next row, unless the block is larger than this. */
const MOST_SITES_PER_COLUMN = 27;

export const voronoi: Kernel<typeof voronoiNode> = (options, s) => {
  const { output, smooth } = options;
  const lattice = sampledLattice(options, s.context);
  if (output === 'cell' || output === 'offset' || output === 'position')
    return ofNearestSite(options, s, lattice);
  const { value, downhill } = (output === 'edge' || smooth ? ofAllSites : ofNearestTwo)(options, s, lattice);
  return {
    value: [value],
    gradient: downhill?.map((each, axis) => scaled(s, each, -lattice.frequency[axis])),
  };
};

/** A distance, and minus its gradient per cell if that is wanted. */
interface Distance {
  readonly value: Samples;
  readonly downhill?: readonly Samples[];
}

function ofNearestTwo(options: Options, s: BatchScope, lattice: SampledLattice): Distance {
  const { dimensions } = lattice;
  const combine = ([first, second]: Samples[]) =>
    options.output === 'f1' ? first : options.output === 'f2' ? second : plus(s, second, first, -1);
  const out = nearestDistances(options, s, lattice, options.output === 'f1' ? 1 : 2, s.precision);
  if (!s.wantsGradient) return { value: combine(out) };

  const [first, second] = [newSamples(s, dimensions), newSamples(s, dimensions)];
  s.add(
    s.bind(loops.directions[dimensions], { ...searchArguments(options, s, lattice), out: [first, second] }),
  );
  return { value: combine(out), downhill: first.map((each, axis) => combine([each, second[axis]])) };
}

/** Nodes with the same sites share this, as a smooth node does with its plain twin. */
function nearestDistances(
  options: Options,
  s: BatchScope,
  lattice: SampledLattice,
  sites: number,
  precision: Precision,
): Samples[] {
  const { dimensions, frequency, period, hash, seed, turn } = lattice;
  const key = [
    'distances',
    sites,
    precision,
    ...s.p,
    ...frequency,
    ...period,
    hash,
    seed,
    turn,
    options.jitter,
    options.metric,
  ];
  return s.shared(key, () => {
    const out = newSamples(s, sites);
    const search = searchArguments({ ...options, smooth: 0 }, s, lattice, precision);
    s.add(s.bind(loops.distances[dimensions][sites][precision], { ...search, out }));
    return out;
  });
}

function ofAllSites(options: Options, s: BatchScope, lattice: SampledLattice): Distance {
  const { dimensions } = lattice;
  const [out, ...downhill] = newSamples(s, 1 + dimensions);
  const named = {
    ...searchArguments(options, s, lattice),
    out,
    downhill,
    wantsGradient: Number(s.wantsGradient),
  };
  if (options.smooth) {
    const [first] = nearestDistances(options, s, lattice, 1, 'float64');
    s.add(s.bind(loops.smooth[dimensions], { ...named, first, width: options.smooth * SMOOTH_WIDTH }));
  } else s.add(s.bind(loops.edge[dimensions], named));
  return { value: out, downhill: s.wantsGradient ? downhill : undefined };
}

function ofNearestSite(options: Options, s: BatchScope, lattice: SampledLattice): Result {
  const { dimensions, frequency } = lattice;
  const [random, ...way] = newSamples(s, 1 + dimensions);
  s.add(s.bind(loops.nearest[dimensions], { ...searchArguments(options, s, lattice), way, random }));
  if (options.output === 'cell') return { value: [random] };
  if (options.output === 'offset')
    return { value: way.map((each, axis) => scaled(s, each, 1 / frequency[axis])) };
  const inTile = (sample: Samples, axis: number) =>
    mapped(s, plus(s, sample, way[axis]), (u) => u / frequency[axis] - Math.floor(u / frequency[axis]));
  return { value: inCells(s, frequency).map(inTile) };
}

/** The arguments for `searchSignature`. */
function searchArguments(
  options: Options,
  s: BatchScope,
  lattice: SampledLattice,
  precision: Precision = 'float64',
) {
  const { dimensions } = lattice;
  const { jitter } = options;
  const { reach } = metrics[options.metric];
  const beyond = options.smooth * SMOOTH_WIDTH * SMOOTH_REACH;
  // The first block is the smallest that is enough for a typical sample.
  const firstRadius = Math.max(1, Math.ceil((beyond + 0.4) * reach - 0.65 + jitter / 2));
  const lastRadius = Math.ceil(beyond * reach + FARTHEST);

  const sitesWithin = (radius: number) => (2 * radius + 1) ** dimensions;
  const firstBlocks = { keyAt: LANES * dimensions * lastRadius, start: 0 };
  for (let radius = firstRadius + 1; radius <= lastRadius; radius++)
    firstBlocks.start += LANES * sitesWithin(radius);
  const perColumn = sitesWithin(firstRadius) <= MOST_SITES_PER_COLUMN;
  const columns = perColumn ? s.count + LANES - 1 : LANES;
  const length = firstBlocks.start + columns * sitesWithin(firstRadius);
  const blocks = {
    // No cell is NaN, so every block is filled when it is first needed.
    keys: s.floats(firstBlocks.keyAt + columns * dimensions).fill(NaN),
    sites: Array.from({ length: dimensions }, () => s.reals(precision, length)),
    hashes: s.integers(length),
  };
  return {
    ...latticeArguments(s, s.p, lattice),
    jitter,
    metric: METRICS.indexOf(options.metric),
    reach,
    blocks,
    firstBlocks,
    perColumn: Number(perColumn),
    firstRadius,
    lastRadius,
  };
}
