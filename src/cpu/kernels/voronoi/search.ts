import type { SampledLattice } from '../../../nodes/noise/lattice-reference.js';
import { metrics, type Metric } from '../../../nodes/voronoi/metrics.js';
import type { Arena } from '../arena.js';
import { Block, SITE, Sites } from './block.js';
import type { Run } from './run.js';

/** Which points an output depends on. */
export interface Need {
  /** The nearest, the nearest two, or those that bound the nearest one's cell. */
  readonly points: 'first' | 'second' | 'border';
  /** And all that are up to this much farther. */
  readonly beyond: number;
}

/** Keeps a point that sets a bound inside it, however that was rounded. */
export const MARGIN = 1e-4;
/** Blocks along x that are kept for the next rows. */
const KEPT_BLOCKS = 64;
/** The fewest samples in a run whose candidates are kept, and how much wider they are then chosen. */
const LASTING_RUN = 16;
const LASTING_RADIUS = 1.3;

/** The candidates of all samples within `radius` of a place. */
class Choice {
  x = NaN;
  y = NaN;
  z = NaN;
  radius = NaN;
  readonly sites = new Sites();
}

/** Finds each sample's nearest point among a search's candidates. */
export interface FirstFinder {
  find(search: Search): void;
  readonly distance: Float64Array;
  /** The most samples for which trying a whole block pays. */
  readonly shortRun: number;
}

/**
 * Finds the few points that can matter to a run of samples. No distance changes faster than a sample moves, so
 * the distances from the run's middle bound those from all its samples, and the search stays exact.
 */
export class Search {
  /** The candidates of the last run. */
  sites = new Sites();
  /** This metric is written out where it is used, so that it stays inlined when others are in use too. */
  readonly euclidean: boolean;
  private readonly passing = new Choice();
  /** By the sample at which their run begins. */
  private readonly lasting: (Choice | undefined)[] = [];
  private distances = new Float64Array(0);
  /** Points up to this far from the middle are candidates. */
  private bound = NaN;
  private readonly blocks: (Block | undefined)[] = Array.from({ length: KEPT_BLOCKS });

  constructor(
    private readonly arena: Arena,
    private readonly lattice: SampledLattice,
    private readonly jitter: number,
    readonly metric: Metric,
    private readonly need: Need,
  ) {
    this.euclidean = metric === metrics.euclidean;
  }

  /** Sets the candidates of a run, and has `first` find each sample's nearest among them. */
  gather(run: Run, first: FirstFinder): void {
    // On a fine grid the same run comes again a little higher, so its candidates are chosen to last some rows.
    const lasting = run.onGrid && run.to - run.from >= LASTING_RUN;
    const choice = lasting ? (this.lasting[run.from] ??= new Choice()) : this.passing;
    const moved = Math.abs(run.x - choice.x) + Math.abs(run.y - choice.y) + Math.abs(run.z - choice.z);
    if (!(lasting && moved + run.radius <= choice.radius)) {
      const block = this.blockAround(run);
      if (this.wholeBlockServes(run, block, first)) return;
      choice.x = run.x;
      choice.y = run.y;
      choice.z = run.z;
      choice.radius = run.radius * (lasting ? LASTING_RADIUS : 1);
      this.choose(run, block, choice);
    }
    this.sites = choice.sites;
    first.find(this);
  }

  private choose(run: Run, block: Block, choice: Choice): void {
    for (
      this.measure(choice, block);
      !block.covers(run, this.bound * this.metric.reach);
      this.measure(choice, block)
    )
      block.load(block.radius + 1);

    const { distances, bound } = this;
    const { numbers, count } = block.sites;
    const chosen = choice.sites;
    chosen.reserve(this.arena, count);
    chosen.count = 0;
    for (let k = 0; k < count; k++) {
      if (distances[k] > bound) continue;
      for (let i = 0; i < SITE; i++) chosen.numbers[chosen.count * SITE + i] = numbers[k * SITE + i];
      chosen.count++;
    }
  }

  private blockAround(run: Run): Block {
    const x = Math.floor(run.x);
    const block = (this.blocks[x & (KEPT_BLOCKS - 1)] ??= new Block(this.arena, this.lattice, this.jitter));
    if (x !== block.x || Math.floor(run.y) !== block.y || Math.floor(run.z) !== block.z) {
      block.x = x;
      block.y = Math.floor(run.y);
      block.z = Math.floor(run.z);
      block.load(Math.max(1, Math.round((this.need.beyond + 0.4) * this.metric.reach)));
    }
    return block;
  }

  /** For a short run, to try every point is quicker than to choose among them. The distances found say if it was enough. */
  private wholeBlockServes(run: Run, block: Block, first: FirstFinder): boolean {
    if (this.need.points !== 'first' || this.need.beyond || run.to - run.from > first.shortRun) return false;
    this.sites = block.sites;
    first.find(this);
    let farthest = 0;
    for (let i = run.from; i < run.to; i++) farthest = Math.max(farthest, first.distance[i]);
    return block.covers(run, farthest * this.metric.reach + run.radius + MARGIN);
  }

  /** Takes the distance from the run's middle to each point of the block, and sets the bound. */
  private measure({ x, y, z, radius }: Choice, block: Block): void {
    const { numbers: sites, count } = block.sites;
    if (this.distances.length < count) this.distances = new Float64Array(count);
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
