import type { Samples } from '../batch.js';
import { SITE } from './block.js';
import type { Found } from './nearest.js';
import type { Run } from './run.js';
import { halfInverseGap, MARGIN, type Search } from './search.js';

/** Numbers for one bisector: its unit normal, and its distance from the middle of the run. */
const PLANE = 4;

let planes = new Float64Array(0);

/** Writes the distance from each sample of a run to the nearest bisector, and if asked its gradient per cell. */
export function findEdge(
  run: Run,
  search: Search,
  first: Found,
  out: Samples,
  gradient?: readonly Samples[],
): void {
  const { xs, ys, zs } = run;
  const { numbers: sites, count } = search.sites;
  if (planes.length < count * PLANE) planes = new Float64Array(count * PLANE);
  // Samples with the same nearest point share its bisectors.
  for (let from = run.from, to = from; from < run.to; from = to) {
    const a = first.at[from];
    for (; to < run.to && first.at[to] === a; to++) out[to] = Infinity;
    const bound = measurePlanes(run, sites, count, a) + 2 * run.radius + MARGIN;
    for (let b = 0, at = 0; b < count * SITE; b += SITE, at += PLANE) {
      if (b === a || planes[at + 3] > bound) continue;
      const nx = planes[at],
        ny = planes[at + 1],
        nz = planes[at + 2];
      const x = (sites[a] + sites[b]) / 2;
      const y = (sites[a + 1] + sites[b + 1]) / 2;
      const z = (sites[a + 2] + sites[b + 2]) / 2;
      for (let i = from; i < to; i++) {
        const distance = (x - xs[i]) * nx + (y - ys[i]) * ny + (z - zs[i]) * nz;
        if (distance >= out[i]) continue;
        out[i] = distance > 0 ? distance : 0;
        if (!gradient) continue;
        gradient[0][i] = -nx;
        gradient[1][i] = -ny;
        gradient[2][i] = -nz;
      }
    }
  }
}

/** Writes the bisectors of point `a` with each other one, and returns the least of their distances. */
function measurePlanes({ x, y, z }: Run, sites: Float64Array, count: number, a: number): number {
  let least = Infinity;
  for (let b = 0, at = 0; b < count * SITE; b += SITE, at += PLANE) {
    if (b === a) continue;
    const inverse = 2 * halfInverseGap(sites, a, b);
    const nx = (planes[at] = (sites[b] - sites[a]) * inverse);
    const ny = (planes[at + 1] = (sites[b + 1] - sites[a + 1]) * inverse);
    const nz = (planes[at + 2] = (sites[b + 2] - sites[a + 2]) * inverse);
    const distance = (sites[a] - x) * nx + (sites[a + 1] - y) * ny + (sites[a + 2] - z) * nz + 0.5 / inverse;
    planes[at + 3] = distance;
    least = Math.min(least, distance);
  }
  return least;
}
