import type { Lane } from '../batch.js';
import { SITE } from './block.js';
import type { Run } from './run.js';
import { length, type Search } from './search.js';

/** One Voronoi point for each sample of a batch. */
export interface Found {
  readonly distance: Lane;
  /** Where it stands among its run's candidates, as an index into their numbers. */
  readonly at: Int32Array;
}

export function createFound(count: number): Found {
  return { distance: new Float64Array(count), at: new Int32Array(count) };
}

/** Finds the nearest candidate of each sample of a run. */
export function findFirst(run: Run, search: Search, first: Found): void {
  const { xs, ys, zs, from, to } = run;
  const { sites, metric } = search;
  const { distance, at } = first;
  for (let k = 0; k < search.count * SITE; k += SITE) {
    const x = sites[k],
      y = sites[k + 1],
      z = sites[k + 2];
    for (let i = from; i < to; i++) {
      const next = length(metric, x - xs[i], y - ys[i], z - zs[i]);
      if (k > 0 && next >= distance[i]) continue;
      distance[i] = next;
      at[i] = k;
    }
  }
}

/** Finds the nearest candidate but `first`. */
export function findSecond(run: Run, search: Search, first: Found, second: Found): void {
  const { xs, ys, zs, from, to } = run;
  const { sites, metric } = search;
  for (let i = from; i < to; i++) {
    const skipped = first.at[i];
    let best = Infinity;
    let bestAt = 0;
    for (let k = 0; k < search.count * SITE; k += SITE) {
      if (k === skipped) continue;
      const next = length(metric, sites[k] - xs[i], sites[k + 1] - ys[i], sites[k + 2] - zs[i]);
      if (next >= best) continue;
      best = next;
      bestAt = k;
    }
    second.distance[i] = best;
    second.at[i] = bestAt;
  }
}

/** Writes the way from each sample to its point, a lane for each axis. */
export function writeOffsets(run: Run, { sites }: Search, { at }: Found, out: readonly Lane[]): void {
  for (let axis = 0; axis < out.length; axis++) {
    const lane = out[axis];
    const u = axis === 0 ? run.xs : axis === 1 ? run.ys : run.zs;
    for (let i = run.from; i < run.to; i++) lane[i] = sites[at[i] + axis] - u[i];
  }
}

/** Turns offsets, in place, into the gradient of their length. */
export function turnToDirections(run: Run, { metric }: Search, lanes: readonly Lane[]): void {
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
