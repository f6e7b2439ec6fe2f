// A hit is a point that lies in the square of a copy. Few of the copies near a point are hit, so the hits are gathered
// into batches of their own, and a scatter's inputs are evaluated only there.
import type { GraphNode } from '../../../graph/kind.js';
import { gridOf } from '../../../nodes/pattern/grid.js';
import { searchWindow, type Copy } from '../../../nodes/scatter/placement.js';
import type { BatchScope, Pipeline } from '../batch.js';
import { samplesOf } from '../coordinates.js';
import { copyLister, type Options } from './copies.js';

/** A batch of hits. `p` has their places in the tiles of their copies, and `values` the inputs there. */
export interface Hits extends Pipeline {
  /** For each hit, its point in the outer batch and its copy. */
  readonly points: Int32Array;
  readonly copies: Copy[];
  length: number;
}

/** The most hits in a batch. */
const MOST_HITS = 256;

/** Adds a stage that hands all hits to `take`, a batch at a time. A point's hits come in the order of the reference. */
export function forEachHit(
  options: Options,
  s: BatchScope,
  inputs: readonly GraphNode[],
  take: (hits: Hits) => void,
): void {
  const [xs, ys] = s.p.slice(0, 2).map((each) => samplesOf(s, each));
  const [cellsX, cellsY] = gridOf(options).frequency;
  const [reachX, reachY] = searchWindow(options).reach;
  const copiesFrom = copyLister(options, s);
  const size = Math.min(MOST_HITS, s.count);
  const { p, values, run } = s.pipeline(inputs, size, { ...s.context, scale: 1 });
  const hits: Hits = { p, values, run, points: new Int32Array(size), copies: [], length: 0 };
  const [localX, localY, random] = p;

  function flush(): void {
    if (!hits.length) return;
    run();
    take(hits);
    hits.length = 0;
  }

  /** Tries the copies on the points `from` to `to` − 1. */
  function tryCopies(copies: readonly Copy[], from: number, to: number): void {
    let [left, right, bottom, top] = [xs[from], xs[from], ys[from], ys[from]];
    for (let i = from + 1; i < to; i++) {
      left = Math.min(left, xs[i]);
      right = Math.max(right, xs[i]);
      bottom = Math.min(bottom, ys[i]);
      top = Math.max(top, ys[i]);
    }
    for (const copy of copies) {
      const { x, y, toLocal } = copy;
      const a = toLocal[0],
        b = toLocal[1],
        c = toLocal[2],
        d = toLocal[3];
      // Most copies miss the points' whole bounding box, along one of their own two axes.
      if (misses(a * (left - x), a * (right - x), b * (bottom - y), b * (top - y))) continue;
      if (misses(c * (left - x), c * (right - x), d * (bottom - y), d * (top - y))) continue;
      for (let i = from; i < to; i++) {
        const u = 0.5 + a * (xs[i] - x) + b * (ys[i] - y);
        const v = 0.5 + c * (xs[i] - x) + d * (ys[i] - y);
        if (!(Math.abs(u - 0.5) < 0.5 && Math.abs(v - 0.5) < 0.5)) continue;
        const k = hits.length++;
        localX[k] = u;
        localY[k] = v;
        random[k] = copy.random;
        hits.points[k] = i;
        hits.copies[k] = copy;
        if (hits.length === size) flush();
      }
    }
  }

  const columnAt = (i: number) => Math.floor(xs[i] * cellsX + 0.5 - reachX);
  const rowAt = (i: number) => Math.floor(ys[i] * cellsY + 0.5 - reachY);
  s.add(() => {
    // Neighbouring points mostly have the same window of cells.
    for (let from = 0, to = 1; from < xs.length; from = to++) {
      const column = columnAt(from);
      const row = rowAt(from);
      while (to < xs.length && columnAt(to) === column && rowAt(to) === row) to++;
      tryCopies(copiesFrom(column, row), from, to);
    }
    flush();
  });
}

/** Whether a number between x0 and x1, plus one between y0 and y1, is surely outside −½..½. */
function misses(x0: number, x1: number, y0: number, y1: number): boolean {
  return Math.abs(x0 + x1 + y0 + y1) - Math.abs(x1 - x0) - Math.abs(y1 - y0) > 1.001;
}
