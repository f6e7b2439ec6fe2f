import { fail } from '../error.js';
import type { Range } from './image.js';
import type { Layout } from './layout.js';

/** For each channel, the values that 0 and the largest integer stand for. */
export function integerRanges({ channels, ranges, content }: Layout): Range[] {
  return Array.from({ length: channels }, (_, channel): Range => {
    // Readers take colour and normals on a fixed scale, however little of it this image uses.
    if (content === 'color') return [0, 1];
    if (content === 'normal' && channel < 3) return [-1, 1];
    const [low, high] = ranges?.[channel] ?? [0, 1];
    if (!Number.isFinite(high - low)) {
      fail(`image.ranges[${channel}]`, `${low} to ${high} does not fit integers; clamp it, or write floats`);
    }
    // A constant, such as an alpha of 1, has no width to stretch.
    return low === high ? [Math.min(low, 0), Math.max(high, 1)] : [low, high];
  });
}
