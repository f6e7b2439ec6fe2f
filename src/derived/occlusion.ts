import type { FloatImage } from '../image/image.js';
import type { SourceImage } from '../image/layout.js';
import {
  type Derivation,
  derive,
  type DerivedOptions,
  type Direction,
  type HeightField,
  type RowWriter,
  stepsAlong,
} from './height-field.js';

/** The horizon is sought at these shares of the radius. They do not depend on the size, so neither does the look. */
const DISTANCES = [1, 0.75, 0.56, 0.42, 0.3, 0.21, 0.14, 0.09, 0.055, 0.03];

export const OCCLUSION: Derivation = { defaultRadius: 1 / 16, createRowWriter };

/**
 * How open to ambient light each texel of a height map is: 1 on a plane, however it slopes, and lower in hollows.
 * The horizons on two opposite sides close in by some angle, and cos² of half that angle is averaged over the directions.
 */
export function ambientOcclusion(height: SourceImage, options: DerivedOptions = {}): FloatImage {
  return derive(OCCLUSION, height, options);
}

function createRowWriter(field: HeightField): RowWriter {
  const { width, heights, radius, directions, indexOf } = field;
  const steps = directions.map((direction) => [
    ...new Set(DISTANCES.map((share) => stepsAlong(direction, share * radius))),
  ]);
  const [ahead, behind] = [new Float64Array(width), new Float64Array(width)];

  /** The steepest slope from each texel of a row to those on one side. */
  function findHorizon(
    slopes: Float64Array,
    y: number,
    direction: Direction,
    counts: readonly number[],
    side: number,
  ): void {
    const here = indexOf(0, y);
    slopes.fill(-Infinity);
    for (const count of counts) {
      const there = indexOf(side * count * direction.x, y + side * count * direction.y);
      const perDistance = 1 / (count * direction.length);
      for (let x = 0; x < width; x++) {
        const slope = (heights[there + x] - heights[here + x]) * perDistance;
        if (slope > slopes[x]) slopes[x] = slope;
      }
    }
  }

  return (y, row) => {
    row.fill(1);
    directions.forEach((direction, index) => {
      findHorizon(ahead, y, direction, steps[index], 1);
      findHorizon(behind, y, direction, steps[index], -1);
      for (let x = 0; x < width; x++) {
        const a = ahead[x];
        const b = behind[x];
        if (a + b <= 0) continue;
        // The cosine of the sum of the two angles, from their tangents.
        const cosine = (1 - a * b) / Math.sqrt((1 + a * a) * (1 + b * b));
        row[x] -= (direction.weight * (1 - cosine)) / 2;
      }
    });
  };
}
