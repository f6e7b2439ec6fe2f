import type { Samples } from '../batch.js';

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

  /**
   * On a grid, every batch has the same runs. For the one that begins at a sample: its end, or 0 if not yet known,
   * the way from that sample to its middle, and its radius.
   */
  private readonly known?: Float64Array;

  /** The lanes hold the samples' coordinates in cells. */
  constructor(
    readonly xs: Samples,
    readonly ys: Samples,
    readonly zs: Samples,
    readonly onGrid: boolean,
  ) {
    this.known = onGrid ? new Float64Array(5 * xs.length) : undefined;
  }

  /** Becomes the longest run that begins at sample `from`. */
  begin(from: number): void {
    const { xs, ys, zs, known } = this;
    const at = 5 * from;
    if (!known?.[at]) {
      this.scan(from);
      known?.set([this.to, this.x - xs[from], this.y - ys[from], this.z - zs[from], this.radius], at);
      return;
    }
    this.from = from;
    this.to = known[at] | 0;
    this.x = xs[from] + known[at + 1];
    this.y = ys[from] + known[at + 2];
    this.z = zs[from] + known[at + 3];
    this.radius = known[at + 4];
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
