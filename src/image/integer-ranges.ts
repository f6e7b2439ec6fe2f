import { fail, show } from '../error.js';
import type { Range } from './image.js';
import type { Layout } from './layout.js';

/** For each channel, the values that 0 and the largest integer stand for. `range` replaces the image's own ranges. */
export function integerRanges({ channels, ranges, content }: Layout, range?: Range): Range[] {
  if (range !== undefined) checkRange(range);
  return Array.from({ length: channels }, (_, channel): Range => {
    // Readers take colour and normals on a fixed scale, however little of it this image uses.
    if (content === 'color') return [0, 1];
    if (content === 'normal' && channel < 3) return [-1, 1];
    const [low, high] = range ?? ranges?.[channel] ?? [0, 1];
    if (!Number.isFinite(high - low)) {
      fail(`image.ranges[${channel}]`, `${low} to ${high} does not fit integers; clamp it, or write floats`);
    }
    // A constant, such as an alpha of 1, has no width to stretch.
    return low === high ? [Math.min(low, 0), Math.max(high, 1)] : [low, high];
  });
}

function checkRange(range: Range): void {
  if (Array.isArray(range) && range.length === 2 && range.every(Number.isFinite) && range[0] < range[1])
    return;
  fail('range', `${show(range)} is no range; give a low value and then a higher one, such as 0 and 1`);
}
