// A loop for each kind of output of Voronoi noise. Distances are in cells, and gradients per cell.
import { SMOOTH_REACH } from '../../../nodes/voronoi/options.js';
import type { Precision } from '../../simd/code.js';
import { forEachPoint, variable, when } from '../../simd/control.js';
import { loop, times, variants } from '../../simd/loop.js';
import { dot, int, real, uniform, type Real, type Uniform } from '../../simd/values.js';
import { decay, logarithm } from '../math.simd.js';
import { nextHash } from '../noise/hash.simd.js';
import { unit } from '../noise/random.simd.js';
import { directionOf, lengthOfRank, rankOf, rankOfLength } from './metrics.simd.js';
import {
  nearestSites,
  search,
  searchSignature,
  type Block,
  type Found,
  type SearchInputs,
} from './search.simd.js';

const DIMENSIONS = [1, 2, 3] as const;
const OUT = 'float64[]';
const INFINITY = real('float64', Infinity);

/** The distances to the nearest site or two. */
export const distances = variants(DIMENSIONS, (dimensions) =>
  variants([1, 2], (sites) =>
    variants(['float32', 'float64'], (precision) =>
      loop({ ...searchSignature(dimensions, precision), out: times(sites, OUT) }, (inputs) =>
        forEachNearest(inputs, sites, precision, (i, found) =>
          found.forEach(({ distance }, k) => inputs.out[k].store(i, distance.to('float64'))),
        ),
      ),
    ),
  ),
);

/** The directions in which the distances to the nearest two sites fall. */
export const directions = variants(DIMENSIONS, (dimensions) =>
  loop({ ...searchSignature(dimensions, 'float64'), out: times(2, times(dimensions, OUT)) }, (inputs) =>
    forEachNearest(inputs, 2, 'float64', (i, found, block) =>
      found.forEach(({ place }, k) =>
        directionOf(inputs.metric, block.wayTo(place)).forEach((each, a) => inputs.out[k][a].store(i, each)),
      ),
    ),
  ),
);

/** The way to the nearest site, and its random number. */
export const nearest = variants(DIMENSIONS, (dimensions) =>
  loop({ ...searchSignature(dimensions, 'float64'), way: times(dimensions, OUT), random: OUT }, (inputs) =>
    forEachNearest(inputs, 1, 'float64', (i, [{ place }], block) => {
      block.wayTo(place).forEach((each, a) => inputs.way[a].store(i, each));
      inputs.random.store(i, unit(nextHash(nextHash(nextHash(block.hashOf(place))))));
    }),
  ),
);

/** The distance to the nearest bisector between the nearest site and another. */
export const edge = variants(DIMENSIONS, (dimensions) =>
  loop(slopedSignature(dimensions), (inputs) =>
    forEachPoint(inputs.count, (i) => {
      search(inputs, i, 'float64', (block) => {
        const [first] = nearestSites(block, uniform(0), 1, INFINITY);
        const toFirst = block.wayTo(first.place);
        const gapTo = (way: Real[]) => way.map((each, a) => each.sub(toFirst[a]));
        const [least, beyond] = [variable(INFINITY), variable(int(0))];
        block.forEachSite((way, place) => {
          // Twice the distance to the bisector, squared. For the first site itself it is NaN, which never wins.
          const gap = gapTo(way);
          const squared = dot(way, way).sub(dot(toFirst, toFirst)).squared().div(dot(gap, gap));
          const before = least.get();
          beyond.set(squared.lessThan(before).select(place, beyond.get()));
          least.set(before.min(squared));
        });
        const twice = least.get().sqrt();
        inputs.out.store(i, twice.mul(0.5));
        when(inputs.wantsGradient, () =>
          directionOf(uniform(0), gapTo(block.wayTo(beyond.get()))).forEach((each, a) =>
            inputs.downhill[a].store(i, each),
          ),
        );
        // The bisector with a site at distance r is at least (r − first) / 2 away.
        return first.distance.add(twice);
      });
    }),
  ),
);

/**
 * The smooth minimum of all distances, −width · log Σ exp(−distance / width), which melts them like metaballs.
 * `first` has the distance to the nearest site.
 */
export const smooth = variants(DIMENSIONS, (dimensions) =>
  loop({ ...slopedSignature(dimensions), first: 'float64[]', width: 'number' }, (inputs) => {
    const { metric, width, wantsGradient } = inputs;
    const [beyond, sharpness] = [width.mul(SMOOTH_REACH), width.constant(1).div(width)];
    forEachPoint(inputs.count, (i) => {
      const first = inputs.first.load(i);
      const block = search(inputs, i, 'float64', () => first.add(beyond));
      const limit = rankOfLength(metric, first.add(beyond));
      const total = variable(first.constant(0));
      const pulls = inputs.downhill.map(() => variable(first.constant(0)));
      block.forEachSite((way) => {
        const rank = rankOf(metric, way);
        const counts = limit.atLeast(rank);
        when(counts.any(), () => {
          const weight = counts.select(decay(lengthOfRank(metric, rank).sub(first).mul(sharpness)), 0);
          total.set(total.get().add(weight));
          when(wantsGradient, () =>
            directionOf(metric, way).forEach((each, a) => pulls[a].set(pulls[a].get().add(each.mul(weight)))),
          );
        });
      });
      inputs.out.store(i, first.sub(logarithm(total.get()).mul(width)));
      when(wantsGradient, () =>
        pulls.forEach((pull, a) => inputs.downhill[a].store(i, pull.get().div(total.get()))),
      );
    });
  }),
);

/** `downhill` gets minus the gradient, if that is wanted. */
function slopedSignature(dimensions: number) {
  return {
    ...searchSignature(dimensions, 'float64'),
    out: OUT,
    wantsGradient: 'uniform',
    downhill: times(dimensions, OUT),
  } as const;
}

/** Has `write` store what follows from each sample's nearest `sites`. */
function forEachNearest(
  inputs: SearchInputs,
  sites: number,
  precision: Precision,
  write: (i: Uniform, found: Found[], block: Block) => void,
): void {
  forEachPoint(inputs.count, (i) => {
    search(inputs, i, precision, (block) => {
      const found = nearestSites(block, inputs.metric, sites, real(precision, Infinity));
      write(i, found, block);
      return found[sites - 1].distance;
    });
  });
}
