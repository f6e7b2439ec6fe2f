/** Why a field does not repeat after one tile along an axis. */
export interface Seam {
  /** The option to blame, such as `source.period`. */
  readonly path: string;
  /** The cause and the mend. */
  readonly problem: string;
  /** The field says `tiling: false` there, so a bake goes ahead. */
  readonly intended: boolean;
}

/** How a field repeats along one axis. */
export interface AxisPeriod {
  /** In UV units: 0 where the field is constant, Infinity where it never repeats. */
  readonly period: number;
  /** Set whenever the period does not divide the tile. */
  readonly seam?: Seam;
}

/** Whether a number is whole, up to the rounding of a few operations. */
export function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= 1e-13 * Math.abs(value);
}

/** Whether a period fits a whole number of times in the tile. */
export function tiles(period: number): boolean {
  return period === 0 || (period < Infinity && isWhole(1 / period));
}

/** An axis with this period, which takes the seam only if it needs one. */
export function axis(period: number, seam: Seam): AxisPeriod {
  return tiles(period) ? { period } : { period, seam };
}

/** The axis of a field that depends on all of these. A seam that was not asked for gets the blame. */
export function commonAxis(axes: readonly AxisPeriod[]): AxisPeriod {
  const period = axes.reduce((common, each) => commonPeriod(common, each.period), 0);
  const seams = axes.flatMap((each) => each.seam ?? []);
  return seams.length ? { period, seam: seams.find((seam) => !seam.intended) ?? seams[0] } : { period };
}

/** The least common multiple of two periods; Infinity if their ratio is no modest fraction. */
function commonPeriod(a: number, b: number): number {
  if (!a || !b || a + b === Infinity) return a + b;
  if (tiles(a) && tiles(b)) return 1 / greatestDivisor(Math.round(1 / a), Math.round(1 / b));
  const [short, long] = a < b ? [a, b] : [b, a];
  for (let times = 1; times <= 4096; times++) if (isWhole((long * times) / short)) return long * times;
  return Infinity;
}

export function greatestDivisor(a: number, b: number): number {
  return b ? greatestDivisor(b, a % b) : a;
}

/** The whole multiples of `step` on either side of `value`, as a mend: "4 or 5". */
export function nearestWhole(value: number, step = 1): string {
  const below = Math.floor(value / step) * step;
  return below ? `${below} or ${below + step}` : `${step}`;
}
