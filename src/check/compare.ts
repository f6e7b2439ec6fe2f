import { fail } from '../error.js';
import type { Pixels } from '../image/image.js';
import { type Layout, layoutOf } from '../image/layout.js';

/** One channel of one texel. Row 0 is the lowest v. */
export interface TexelPlace {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly channel: number;
}

export interface Comparison {
  /** The largest absolute difference. A NaN on either side makes it Infinity, so that no tolerance passes it. */
  readonly maxError: number;
  readonly meanError: number;
  /** Where the largest difference is, and the two values there. */
  readonly worst: TexelPlace & { readonly a: number; readonly b: number };
}

/** Compares two images of the same shape, value by value. */
export function compare(a: Pixels, b: Pixels): Comparison {
  checkSameShape(a, b);

  let maxError = 0;
  let sum = 0;
  let worst = 0;
  for (let index = 0; index < a.data.length; index++) {
    const error = errorBetween(a.data[index], b.data[index]);
    sum += error;
    if (error > maxError) {
      maxError = error;
      worst = index;
    }
  }
  return {
    maxError,
    meanError: sum / a.data.length,
    worst: { ...placeOf(layoutOf(a), worst), a: a.data[worst], b: b.data[worst] },
  };
}

export function checkSameShape(a: Pixels, b: Pixels): void {
  const [shapeA, shapeB] = [shapeOf(layoutOf(a)), shapeOf(layoutOf(b))];
  if (shapeA !== shapeB)
    fail('', `cannot compare ${shapeA} with ${shapeB}; give both the same size and channels`);
}

/** The absolute difference, and Infinity if either value is NaN. */
export function errorBetween(a: number, b: number): number {
  return a === b ? 0 : Math.abs(a - b) || Infinity;
}

/** The texel and channel at an index of an image's data. */
export function placeOf({ width, height, channels }: Layout, index: number): TexelPlace {
  const texel = Math.floor(index / channels);
  return {
    x: texel % width,
    y: Math.floor(texel / width) % height,
    z: Math.floor(texel / (width * height)),
    channel: index % channels,
  };
}

/** A place in words, with only the coordinates that the image has. */
export function formatPlace({ x, y, z, channel }: TexelPlace, { depth, channels }: Layout): string {
  return `texel (${(depth > 1 ? [x, y, z] : [x, y]).join(', ')})${channels > 1 ? `, channel ${channel}` : ''}`;
}

/** An image's shape in words. */
export function shapeOf({ width, height, depth, channels }: Layout): string {
  const size = depth > 1 ? [width, height, depth] : [width, height];
  return `${size.join(' × ')} texels of ${channels} channel${channels > 1 ? 's' : ''}`;
}
