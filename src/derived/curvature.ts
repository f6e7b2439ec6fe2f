import type { FloatImage } from '../image/image.js';
import type { SourceImage } from '../image/layout.js';
import {
  type Derivation,
  derive,
  type DerivedOptions,
  type HeightField,
  type RowWriter,
  stepsAlong,
} from './height-field.js';

/** The bend is measured at these shares of the radius. They do not depend on the size, so neither does the look. */
const DISTANCES = [1, 0.5];

export const CURVATURE: Derivation = { defaultRadius: 1 / 128, createRowWriter };

/**
 * How a height map bends: 0.5 on a plane, towards 1 on ridges and edges, and towards 0 in creases. With b the mean
 * fall in slope from one side of a texel to the other, it is 0.5 + atan(2b) / π.
 */
export function curvature(height: SourceImage, options: DerivedOptions = {}): FloatImage {
  return derive(CURVATURE, height, options);
}

function createRowWriter({ width, heights, radius, directions, indexOf }: HeightField): RowWriter {
  return (y, row) => {
    const here = indexOf(0, y);
    row.fill(0);
    for (const direction of directions) {
      for (const share of DISTANCES) {
        const count = stepsAlong(direction, share * radius);
        const offset = indexOf(count * direction.x, y + count * direction.y) - here;
        // The second derivative over the whole steps, times the distance that was meant.
        const weight =
          ((direction.weight / DISTANCES.length) * share * radius) / (count * direction.length) ** 2;
        for (let x = 0, at = here; x < width; x++, at++)
          row[x] += weight * (2 * heights[at] - heights[at + offset] - heights[at - offset]);
      }
    }
    for (let x = 0; x < width; x++) row[x] = 0.5 + Math.atan(2 * row[x]) / Math.PI;
  };
}
