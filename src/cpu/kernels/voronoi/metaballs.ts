import { SMOOTH_REACH } from '../../../nodes/voronoi/options.js';
import type { Arena } from '../arena.js';
import type { Samples } from '../batch.js';
import { SITE } from './block.js';
import type { Found } from './nearest.js';
import type { Run } from './run.js';
import { length, type Search } from './search.js';

/** Returns what writes the smooth minimum of width `k` for the samples of a run, and if asked its gradient per cell. */
export function metaballs(
  arena: Arena,
  { xs, ys, zs }: Run,
  k: number,
  { distance }: Found,
  out: Samples,
  gradient?: readonly Samples[],
) {
  const loops = gradient ? undefined : arena.loopsFor(xs, ys, zs, distance, out);
  const offsets = [xs, ys, zs, distance, out].map((lane) => lane.byteOffset);
  const simd = loops?.sumWeights.bind(undefined, ...offsets, 1 / k, SMOOTH_REACH);
  return (run: Run, search: Search): void => {
    const { from, to } = run;
    const { offset, count } = search.sites;
    // `out` holds the sum of the weights at first.
    if (!simd || !search.euclidean || offset < 0) sumWeights(run, search, 1 / k, distance, out, gradient);
    else simd(offset, 8 * SITE * count, 8 * from, 8 * to);
    for (let i = from; i < to; i++) {
      for (let axis = 0; gradient && axis < 3; axis++) gradient[axis][i] /= out[i];
      out[i] = distance[i] - k * Math.log(out[i]);
    }
  };
}

function sumWeights(
  { xs, ys, zs, from, to }: Run,
  search: Search,
  sharpness: number,
  nearest: Samples,
  out: Samples,
  gradient?: readonly Samples[],
): void {
  const { numbers: sites, count } = search.sites;
  for (let i = from; i < to; i++) {
    const u = xs[i],
      v = ys[i],
      w = zs[i];
    let total = 0;
    if (gradient) gradient[0][i] = gradient[1][i] = gradient[2][i] = 0;
    for (let at = 0; at < count * SITE; at += SITE) {
      const x = sites[at] - u,
        y = sites[at + 1] - v,
        z = sites[at + 2] - w;
      const exponent = (length(search, x, y, z) - nearest[i]) * sharpness;
      if (exponent > SMOOTH_REACH) continue;
      const weight = decay(exponent);
      total += weight;
      if (!gradient) continue;
      const direction = search.metric.direction(x, y, z);
      for (let axis = 0; axis < 3; axis++) gradient[axis][i] -= weight * direction[axis];
    }
    out[i] = total;
  }
}

/** exp(−x) within 1e-9, several times as fast as `Math.exp`: a series for exp(−x / 64), squared six times. */
function decay(x: number): number {
  const t = x * -0.015625;
  let power = 1 + t + t * t * (0.5 + t * (1 / 6) + t * t * (1 / 24 + t * (1 / 120)));
  power *= power;
  power *= power;
  power *= power;
  power *= power;
  power *= power;
  return power * power;
}
