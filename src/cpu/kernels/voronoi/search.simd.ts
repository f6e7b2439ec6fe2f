// The exact search: a sample tries every site of a block, and a larger block if a site outside could still matter.
import type { Precision } from '../../simd/code.js';
import { forRange, repeat, variable, when } from '../../simd/control.js';
import type { Inputs } from '../../simd/loop.js';
import { int, laneCount, laneNumber, uniform, type Int, type Real, type Uniform } from '../../simd/values.js';
import { keyDiffers, latticeSignature, locate } from '../noise/lattice.simd.js';
import { blocksSignature, fillBlock } from './block.simd.js';
import { lengthOfRank, rankOf } from './metrics.simd.js';

/** Keeps a site that sets a bound inside it, however that was rounded. */
const MARGIN = 1e-4;

export function searchSignature(dimensions: number, precision: Precision) {
  return {
    ...latticeSignature(dimensions),
    jitter: 'number',
    metric: 'uniform',
    /** How far a site at distance 1 can lie along one axis. */
    reach: 'number',
    blocks: blocksSignature(dimensions, precision),
    /** The first blocks begin here, after room for one of each larger radius. */
    firstBlocks: { keyAt: 'uniform', start: 'uniform' },
    /** 1 if each column has a first block of its own, and 0 if all share one. */
    perColumn: 'uniform',
    firstRadius: 'uniform',
    lastRadius: 'uniform',
  } as const;
}

export type SearchInputs = Inputs<ReturnType<typeof searchSignature>>;

/** The sites of one block, as a sample sees them. */
export interface Block {
  /** Calls `visit` with the way from the sample to each site, and with where that site stands in the block. */
  forEachSite(visit: (way: Real[], place: Int) => void): void;
  wayTo(place: Int): Real[];
  hashOf(place: Int): Int;
}

/** A site, and its distance from the sample. */
export interface Found {
  readonly distance: Real;
  readonly place: Int;
}

/**
 * Calls `attempt` with ever larger blocks around the sample `i`. It returns the distance within which sites matter to
 * what it found, and the search ends with the first block that holds all of those. Sites farther away must not change
 * its results: a sample also gets a larger block when only its neighbour needs one.
 */
export function search(
  inputs: SearchInputs,
  i: Uniform,
  precision: Precision,
  attempt: (block: Block) => Real,
): Block {
  const { axes, seeding, jitter, blocks, firstBlocks, firstRadius } = inputs;
  const { cell, offset } = locate(axes, i, precision);
  const toBorder = offset.map((each) => each.min(each.from(1))).reduce((a, b) => a.min(b));
  const clearance = toBorder.add(
    jitter
      .mul(0.5)
      .from(0.5 - MARGIN)
      .to(precision),
  );

  const sitesWithin = (radius: Uniform) =>
    axes.reduce((total) => total.mul(radius.mul(2).add(1)), uniform(1));
  const column = i.mul(inputs.perColumn);
  const next = {
    radius: variable(firstRadius),
    keyAt: variable(firstBlocks.keyAt.add(column.mul(axes.length))),
    start: variable(firstBlocks.start.add(column.mul(sitesWithin(firstRadius)))),
  };
  const last = { start: variable(uniform(0)), end: variable(uniform(0)) };
  repeat(() => {
    const [radius, keyAt, start] = [next.radius.get(), next.keyAt.get(), next.start.get()];
    const end = start.add(sitesWithin(radius).mul(laneCount()));
    // The sample that had this block before usually lay in the same cell.
    when(keyDiffers(blocks.keys, keyAt, cell), () => {
      cell.forEach((part, axis) => blocks.keys.store(keyAt, part, axis));
      fillBlock[axes.length][precision]({ blocks, axes, seeding, jitter, radius, keyAt, start });
    });
    const needed = attempt(blockAt(blocks, start, end, offset)).mul(inputs.reach.to(precision));
    last.start.set(start);
    last.end.set(end);

    next.radius.set(radius.add(1));
    next.keyAt.set(radius.mul(laneCount()).mul(axes.length));
    when(
      radius.equals(firstRadius),
      () => next.start.set(uniform(0)),
      () => next.start.set(end),
    );
    const covered = clearance.add(radius.toInt().to(precision));
    return covered.lessThan(needed).any().and(radius.lessThan(inputs.lastRadius));
  });
  return blockAt(blocks, last.start.get(), last.end.get(), offset);
}

/** The `count` nearest sites of a block, in order. The engine drops the work on a `place` that is never used. */
export function nearestSites(block: Block, metric: Uniform, count: number, infinity: Real): Found[] {
  const best = Array.from({ length: count }, () => ({ rank: variable(infinity), place: variable(int(0)) }));
  block.forEachSite((way, at) => {
    // The site sinks through the list, and at each step the farther of two goes on.
    let next = { rank: rankOf(metric, way), place: at };
    for (const held of best) {
      const [rank, place] = [held.rank.get(), held.place.get()];
      const wins = next.rank.lessThan(rank);
      held.rank.set(rank.min(next.rank));
      held.place.set(wins.select(next.place, place));
      next = { rank: rank.max(next.rank), place: wins.select(place, next.place) };
    }
  });
  return best.map(({ rank, place }) => ({ distance: lengthOfRank(metric, rank.get()), place: place.get() }));
}

function blockAt(
  blocks: SearchInputs['blocks'],
  start: Uniform,
  end: Uniform,
  offset: readonly Real[],
): Block {
  return {
    forEachSite: (visit) =>
      forRange(start, end, laneCount(), (at) =>
        visit(
          blocks.sites.map((sites, a) => sites.load(at).sub(offset[a])),
          at.toInt(),
        ),
      ),
    wayTo: (place) => blocks.sites.map((sites, a) => sites.gather(place.add(laneNumber())).sub(offset[a])),
    hashOf: (place) => blocks.hashes.gather(place.add(laneNumber())),
  };
}
