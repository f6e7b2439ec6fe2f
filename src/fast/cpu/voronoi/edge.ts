import type { Lane } from '../batch.js';
import { SITE } from './block.js';
import type { Found } from './nearest.js';
import type { Run } from './run.js';
import { halfInverseGap, type Search } from './search.js';

/** Writes the distance from each sample of a run to the nearest bisector, and if asked its gradient per cell. */
export function findEdge(
  run: Run,
  search: Search,
  first: Found,
  out: Lane,
  gradient?: readonly Lane[],
): void {
  const { xs, ys, zs } = run;
  const { numbers: sites, count } = search.sites;
  // Samples with the same nearest point share its bisectors.
  for (let from = run.from, to = from; from < run.to; from = to) {
    const a = first.at[from];
    for (; to < run.to && first.at[to] === a; to++) out[to] = Infinity;
    for (let b = 0; b < count * SITE; b += SITE) {
      if (b === a) continue;
      const inverse = 2 * halfInverseGap(sites, a, b);
      const nx = (sites[b] - sites[a]) * inverse;
      const ny = (sites[b + 1] - sites[a + 1]) * inverse;
      const nz = (sites[b + 2] - sites[a + 2]) * inverse;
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
