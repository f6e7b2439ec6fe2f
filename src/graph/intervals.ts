import type { Range } from '../image/image.js';
import { hull } from './facts.js';

/** The range of |x|. */
export function absRange([low, high]: Range): Range {
  return hull([Math.abs(low), Math.abs(high), ...(low < 0 && high > 0 ? [0] : [])]);
}

/** The range of a function whose extremes lie at the ends of its arguments' ranges, such as a product. */
export function cornerRange(ranges: readonly Range[], f: (...values: number[]) => number): Range {
  const corners = ranges.reduce<number[][]>(
    (all, range) => all.flatMap((head) => range.map((end) => [...head, end])),
    [[]],
  );
  return hull(corners.map((corner) => f(...corner)));
}
