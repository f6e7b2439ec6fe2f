import type { Lane } from '../batch.js';

/** The most that the sides of a run's bounding box add up to, in cells. */
const RUN_SIZE = 0.5;

/** Samples of a batch that follow one another and lie close together. */
export class Run {
  /** Samples `from` to `to` − 1. */
  from = 0;
  to = 0;
  /** Their middle, and how far they lie from it at most, by any metric. */
  x = NaN;
  y = NaN;
  z = NaN;
  radius = NaN;

  /** On a grid, every batch has the same runs: where the one that begins at a sample ends, or 0 if not yet known. */
  private readonly ends?: Int32Array;

  /** The lanes hold the samples' coordinates in cells. */
  constructor(
    readonly xs: Lane,
    readonly ys: Lane,
    readonly zs: Lane,
    readonly onGrid: boolean,
  ) {
    this.ends = onGrid ? new Int32Array(xs.length) : undefined;
  }

  /** Becomes the longest run that begins at sample `from`. */
  begin(from: number): void {
    const { xs, ys, zs, ends } = this;
    if (!ends) return this.scan(from);
    if (!ends[from]) {
      this.scan(from);
      ends[from] = this.to;
    }
    // The samples lie in order on a line.
    const last = ends[from] - 1;
    this.from = from;
    this.to = last + 1;
    this.x = (xs[from] + xs[last]) / 2;
    this.y = (ys[from] + ys[last]) / 2;
    this.z = (zs[from] + zs[last]) / 2;
    this.radius = Math.abs(xs[last] - this.x) + Math.abs(ys[last] - this.y) + Math.abs(zs[last] - this.z);
  }

  private scan(from: number): void {
    const { xs, ys, zs } = this;
    let x0 = xs[from],
      x1 = x0;
    let y0 = ys[from],
      y1 = y0;
    let z0 = zs[from],
      z1 = z0;
    let i = from + 1;
    for (; i < xs.length; i++) {
      const x = xs[i],
        y = ys[i],
        z = zs[i];
      const left = x < x0 ? x : x0,
        right = x > x1 ? x : x1;
      const bottom = y < y0 ? y : y0,
        top = y > y1 ? y : y1;
      const front = z < z0 ? z : z0,
        back = z > z1 ? z : z1;
      if (right - left + (top - bottom) + (back - front) > RUN_SIZE) break;
      x0 = left;
      x1 = right;
      y0 = bottom;
      y1 = top;
      z0 = front;
      z1 = back;
    }
    this.from = from;
    this.to = i;
    this.x = (x0 + x1) / 2;
    this.y = (y0 + y1) / 2;
    this.z = (z0 + z1) / 2;
    this.radius = (x1 - x0 + (y1 - y0) + (z1 - z0)) / 2;
  }
}
