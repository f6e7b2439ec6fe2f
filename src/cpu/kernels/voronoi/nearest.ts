import type { Arena } from '../arena.js';
import type { Samples, Stages } from '../batch.js';
import { SITE } from './block.js';
import type { Run } from './run.js';
import { length, type FirstFinder, type Search } from './search.js';

/** One Voronoi point for each sample of a batch. */
export interface Found {
  readonly distance: Samples;
  /** Where it stands among its run's candidates, as an index into their numbers. */
  readonly at: Int32Array;
}

export function createFound(s: Stages): Found {
  return { distance: s.floats(s.count), at: s.integers(s.count) };
}

export function firstFinder(arena: Arena, run: Run, euclidean: boolean, first: Found): FirstFinder {
  const lanes = [run.xs, run.ys, run.zs, first.distance, first.at];
  const [xs, ys, zs, distance, at] = lanes.map((each) => each.byteOffset);
  const simd = euclidean && arena.loopsFor(...lanes)?.findFirst;
  return {
    distance: first.distance,
    shortRun: simd ? 10 : 2,
    find(search) {
      const { offset, count } = search.sites;
      if (!simd || offset < 0) findFirst(run, search, first);
      else simd(xs, ys, zs, distance, at, offset, 8 * SITE * count, 8 * run.from, 8 * run.to);
    },
  };
}

function findFirst({ xs, ys, zs, from, to }: Run, search: Search, { distance, at }: Found): void {
  const { metric, euclidean } = search;
  const { numbers: sites, count } = search.sites;
  for (let i = from; i < to; i++) {
    const u = xs[i],
      v = ys[i],
      w = zs[i];
    let best = Infinity;
    let bestAt = 0;
    for (let k = 0; k < count * SITE; k += SITE) {
      const x = sites[k] - u,
        y = sites[k + 1] - v,
        z = sites[k + 2] - w;
      const next = euclidean ? x * x + y * y + z * z : metric.length(x, y, z);
      if (!(next < best)) continue;
      best = next;
      bestAt = k;
    }
    distance[i] = euclidean ? Math.sqrt(best) : best;
    at[i] = bestAt;
  }
}

/** Finds the nearest candidate but `first`. */
export function findSecond(run: Run, search: Search, first: Found, second: Found): void {
  const { xs, ys, zs, from, to } = run;
  const { numbers: sites, count } = search.sites;
  for (let i = from; i < to; i++) {
    const skipped = first.at[i];
    let best = Infinity;
    let bestAt = 0;
    for (let k = 0; k < count * SITE; k += SITE) {
      if (k === skipped) continue;
      const next = length(search, sites[k] - xs[i], sites[k + 1] - ys[i], sites[k + 2] - zs[i]);
      if (next >= best) continue;
      best = next;
      bestAt = k;
    }
    second.distance[i] = best;
    second.at[i] = bestAt;
  }
}

/** Writes the way from each sample to its point, a lane for each axis. */
export function writeOffsets(run: Run, { sites }: Search, { at }: Found, out: readonly Samples[]): void {
  for (let axis = 0; axis < out.length; axis++) {
    const lane = out[axis];
    const u = axis === 0 ? run.xs : axis === 1 ? run.ys : run.zs;
    for (let i = run.from; i < run.to; i++) lane[i] = sites.numbers[at[i] + axis] - u[i];
  }
}

/** Turns offsets, in place, into the gradient of their length. */
export function turnToDirections(run: Run, { metric }: Search, lanes: readonly Samples[]): void {
  const x = lanes[0],
    y = lanes[1],
    z = lanes[2];
  for (let i = run.from; i < run.to; i++) {
    const direction = metric.direction(x[i], y[i], z[i]);
    x[i] = direction[0];
    y[i] = direction[1];
    z[i] = direction[2];
  }
}
