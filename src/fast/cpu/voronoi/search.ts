import type { SampledLattice } from '../../../nodes/noise/lattice-reference.js';
import { metrics, type Metric } from '../../../nodes/voronoi/metrics.js';
import type { Arena } from '../arena.js';
import { Block, SITE } from './block.js';
import type { Run } from './run.js';

/** Which points an output depends on. */
export interface Need {
  /** The nearest, the nearest two, or those that bound the nearest one's cell. */
  readonly points: 'first' | 'second' | 'border';
  /** And all that are up to this much farther. */
  readonly beyond: number;
}

/** Keeps a point that sets a bound inside it, however that was rounded. */
const MARGIN = 1e-4;

/**
 * Finds the few points that can matter to a run of samples. No distance changes faster than a sample moves, so
 * the distances from the run's middle bound those from all its samples, and the search stays exact.
 */
export class Search {
  /** The candidates, laid out and ordered as in a block. */
  sites: Float64Array = new Float64Array(0);
  count = 0;
  /** Where WebAssembly finds them, or −1. */
  sitesOffset = -1;
  /** This metric is written out where it is used, so that it stays inlined when others are in use too. */
  readonly euclidean: boolean;
  private distances = new Float64Array(0);
  /** Points up to this far from the middle are candidates. */
  private bound = NaN;
  private readonly block: Block;

  constructor(
    private readonly arena: Arena,
    private readonly lattice: SampledLattice,
    private readonly jitter: number,
    readonly metric: Metric,
    private readonly need: Need,
  ) {
    this.block = new Block(lattice, jitter);
    this.euclidean = metric === metrics.euclidean;
  }

  gather(run: Run): void {
    const { block, need, metric } = this;
    const x = Math.floor(run.x),
      y = Math.floor(run.y),
      z = Math.floor(run.z);
    if (x !== block.x || y !== block.y || z !== block.z) {
      block.x = x;
      block.y = y;
      block.z = z;
      block.load(Math.max(1, Math.round((need.beyond + 0.4) * metric.reach)));
    }
    // A point outside the block is farther along some axis than its rings plus this.
    const { dimensions } = this.lattice;
    let offCentre = Math.abs(run.x - x - 0.5);
    if (dimensions > 1) offCentre = Math.max(offCentre, Math.abs(run.y - y - 0.5));
    if (dimensions > 2) offCentre = Math.max(offCentre, Math.abs(run.z - z - 0.5));
    const slack = 1 - offCentre - this.jitter / 2;
    for (this.measure(run); this.bound * metric.reach > block.rings + slack; this.measure(run))
      block.load(block.rings + 1);

    const { sites, distances, bound } = this;
    const all = block.sites;
    let count = 0;
    for (let k = 0; k < block.count; k++) {
      if (distances[k] > bound) continue;
      for (let i = 0; i < SITE; i++) sites[count * SITE + i] = all[k * SITE + i];
      count++;
    }
    this.count = count;
  }

  /** Takes the distance from the run's middle to each point of the block, and sets the bound. */
  private measure({ x, y, z, radius }: Run): void {
    const { sites, count } = this.block;
    if (this.distances.length < count) {
      this.distances = new Float64Array(count);
      this.sites = this.arena.floats(count * SITE);
      this.sitesOffset = this.arena.loopsFor(this.sites) ? this.sites.byteOffset : -1;
    }
    const { distances, need } = this;
    let first = Infinity,
      second = Infinity;
    let firstAt = 0,
      secondAt = 0;
    for (let k = 0, at = 0; k < count; k++, at += SITE) {
      const distance = length(this, sites[at] - x, sites[at + 1] - y, sites[at + 2] - z);
      distances[k] = distance;
      if (distance >= second) continue;
      const wins = distance < first;
      second = wins ? first : distance;
      secondAt = wins ? firstAt : at;
      first = wins ? distance : first;
      firstAt = wins ? at : firstAt;
    }
    // The bisector with a point at distance r is at least (r − first) / 2 away.
    const reach =
      need.points === 'border'
        ? first +
          2 * (second - first) * (second + first) * halfInverseGap(sites, firstAt, secondAt) +
          2 * radius
        : need.points === 'second'
          ? second
          : first;
    this.bound = reach + need.beyond + 2 * radius + MARGIN;
  }
}

export function length(search: Search, x: number, y: number, z: number): number {
  return search.euclidean ? Math.sqrt(x * x + y * y + z * z) : search.metric.length(x, y, z);
}

/** Times the difference of the squared distances to two points, it gives the distance to their bisector. */
export function halfInverseGap(sites: Float64Array, a: number, b: number): number {
  const x = sites[b] - sites[a],
    y = sites[b + 1] - sites[a + 1],
    z = sites[b + 2] - sites[a + 2];
  return 0.5 / (Math.sqrt(x * x + y * y + z * z) || 1);
}
