import { sampledLattice } from '../../../nodes/noise/lattice-reference.js';
import { metrics } from '../../../nodes/voronoi/metrics.js';
import { SMOOTH_REACH, SMOOTH_WIDTH } from '../../../nodes/voronoi/options.js';
import { cellValue } from '../../../nodes/voronoi/points.js';
import type { voronoiNode } from '../../../nodes/voronoi/voronoi.js';
import {
  newSamples,
  staged,
  type BatchScope,
  type Kernel,
  type Samples,
  type Result,
  type OptionsOf,
} from '../batch.js';
import { inCells } from '../coordinates.js';
import { weightedSum } from '../sums.js';
import { findEdge } from './edge.js';
import { metaballs } from './metaballs.js';
import {
  createFound,
  findSecond,
  firstFinder,
  turnToDirections,
  writeOffsets,
  type Found,
} from './nearest.js';
import { Run } from './run.js';
import { Search } from './search.js';

/** Work that is done for each run, in order, once its candidates and each sample's nearest point are known. */
type Visit = (run: Run, search: Search) => void;

export const voronoi: Kernel<typeof voronoiNode> = (options, s) => {
  const { output, smooth } = options;
  const lattice = sampledLattice(options, s.context);
  const u = inCells(s, lattice.frequency, 3);
  const run = new Run(
    u[0],
    u[1],
    u[2],
    s.p.every(({ varies }) => varies !== 'point'),
  );
  const search = new Search(s, lattice, options.jitter, metrics[options.metric], {
    points: output === 'edge' ? 'border' : output.startsWith('f2') ? 'second' : 'first',
    beyond: smooth * SMOOTH_WIDTH * SMOOTH_REACH,
  });
  const first = createFound(s);
  const finder = firstFinder(s, run, search.euclidean, first);
  const visits: Visit[] = [];
  s.add(() => {
    for (let from = 0; from < u[0].length; from = run.to) {
      run.begin(from);
      search.gather(run, finder);
      for (let i = 0; i < visits.length; i++) visits[i](run, search);
    }
  });

  if (output === 'cell') return { value: [cellValues(s, first, visits)] };
  if (output === 'offset' || output === 'position') {
    const offsets = offsetsTo(s, first, visits);
    const inTile = (axis: number, cells: number) =>
      output === 'offset'
        ? weightedSum(s, [[offsets[axis], 1 / cells]])
        : position(s, u[axis], offsets[axis], cells);
    return { value: lattice.frequency.map((cells, axis) => inTile(axis, cells)) };
  }
  const { value, gradient } = distance(options, s, run, first, visits);
  return {
    value,
    gradient: gradient && lattice.frequency.map((cells, axis) => weightedSum(s, [[gradient[axis], cells]])),
  };
};

/** An output that is a distance, with its gradient per cell. */
function distance(
  { output, smooth }: OptionsOf<typeof voronoiNode>,
  s: BatchScope,
  samples: Run,
  first: Found,
  visits: Visit[],
): Result {
  if (output === 'edge' || smooth) {
    const [out] = newSamples(s, 1);
    const gradient = s.wantsGradient ? newSamples(s, 3) : undefined;
    visits.push(
      smooth
        ? metaballs(s, samples, smooth * SMOOTH_WIDTH, first, out, gradient)
        : (run, search) => findEdge(run, search, first, out, gradient),
    );
    return { value: [out], gradient };
  }
  const signed: [Found, number][] = [];
  if (output !== 'f1') {
    const second = createFound(s);
    visits.push((run, search) => findSecond(run, search, first, second));
    signed.push([second, 1]);
  }
  if (output !== 'f2') signed.push([first, output === 'f1' ? 1 : -1]);
  const value = [
    weightedSum(
      s,
      signed.map(([found, sign]) => [found.distance, sign]),
    ),
  ];
  if (!s.wantsGradient) return { value };

  const directions = signed.map(([found]) => offsetsTo(s, found, visits));
  for (const lanes of directions) visits.push((run, search) => turnToDirections(run, search, lanes));
  return {
    value,
    gradient: [0, 1, 2].map((axis) =>
      weightedSum(
        s,
        signed.map(([, sign], k) => [directions[k][axis], -sign]),
      ),
    ),
  };
}

function offsetsTo(s: BatchScope, found: Found, visits: Visit[]): Samples[] {
  const lanes = newSamples(s, 3);
  visits.push((run, search) => writeOffsets(run, search, found, lanes));
  return lanes;
}

function cellValues(s: BatchScope, { at }: Found, visits: Visit[]): Samples {
  const [out] = newSamples(s, 1);
  visits.push(({ from, to }, { sites }) => {
    for (let i = from; i < to; i++) out[i] = cellValue(sites.numbers[at[i] + 3] | 0);
  });
  return out;
}

function position(s: BatchScope, u: Samples, offset: Samples, cells: number): Samples {
  return staged(s, (out) => {
    for (let i = 0; i < out.length; i++) {
      const place = (u[i] + offset[i]) / cells;
      out[i] = place - Math.floor(place);
    }
  });
}
