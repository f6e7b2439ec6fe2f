import { SMOOTH_REACH } from '../../../nodes/voronoi/options.js';
import type { Lane } from '../batch.js';
import { SITE } from './block.js';
import type { Found } from './nearest.js';
import type { Run } from './run.js';
import { length, type Search } from './search.js';

/** Entries of the table for each unit of the exponent. */
const STEPS = 256;

let decays: Float64Array | undefined;

/** Returns what writes the smooth minimum of width `k` for the samples of a run, and if asked its gradient per cell. */
export function metaballs(k: number, first: Found, out: Lane, gradient?: readonly Lane[]) {
  const table = (decays ??= Float64Array.from({ length: SMOOTH_REACH * STEPS + 1 }, (_, i) =>
    Math.exp(-i / STEPS),
  ));
  return ({ xs, ys, zs, from, to }: Run, search: Search): void => {
    const { numbers: sites, count } = search.sites;
    const sharpness = 1 / k;
    for (let i = from; i < to; i++) {
      const nearest = first.distance[i];
      const u = xs[i],
        v = ys[i],
        w = zs[i];
      let total = 0;
      if (gradient) gradient[0][i] = gradient[1][i] = gradient[2][i] = 0;
      for (let at = 0; at < count * SITE; at += SITE) {
        const x = sites[at] - u,
          y = sites[at + 1] - v,
          z = sites[at + 2] - w;
        const exponent = (length(search, x, y, z) - nearest) * sharpness;
        if (exponent > SMOOTH_REACH) continue;
        const weight = decay(table, exponent);
        total += weight;
        if (!gradient) continue;
        const direction = search.metric.direction(x, y, z);
        for (let axis = 0; axis < 3; axis++) gradient[axis][i] -= weight * direction[axis];
      }
      out[i] = nearest - k * Math.log(total);
      for (let axis = 0; gradient && axis < 3; axis++) gradient[axis][i] /= total;
    }
  };
}

/** exp(−x) to 12 digits, several times as fast as `Math.exp`: the nearest entry, times a series for the rest. */
function decay(table: Float64Array, x: number): number {
  const entry = (x * STEPS + 0.5) | 0;
  const rest = entry * (1 / STEPS) - x;
  return table[entry] * (1 + rest * (1 + rest * (0.5 + rest * (1 / 6))));
}
