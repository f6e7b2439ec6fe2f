// Value and Perlin noise at any points: each corner of a cell holds a linear function, and those are interpolated.
import { variants } from '../../simd/loop.js';
import { dot, polynomial } from '../../simd/values.js';
import { lerp } from '../math.simd.js';
import { cornersOf } from './lattice.simd.js';
import { octavesLoop } from './octaves.simd.js';
import { level, perlinGradient, perlinUnit } from './random.simd.js';
import { smoothNoiseLoops, type Neighbourhood, type Point, type Sloped } from './smooth.simd.js';

export const value = variants([1, 2, 3], (dimensions) => smoothNoiseLoops(dimensions, valueCorners));

export const perlin = variants([1, 2, 3], (dimensions) => smoothNoiseLoops(dimensions, perlinCorners));

export const octaves = variants(['value', 'perlin'], (type) =>
  variants([2, 3], (dimensions) =>
    variants(['float32', 'float64'], (precision) =>
      octavesLoop(dimensions, precision, type === 'value' ? valueCorners : perlinCorners),
    ),
  ),
);

function valueCorners(point: Point): Neighbourhood {
  const flat = point.offset.map((each) => each.constant(0));
  return {
    steps: cornersOf(point.offset.length),
    draw: (hash, how) => [level(hash, how)],
    combine: (levels) =>
      interpolate(
        levels.map(([each]) => ({ value: each, gradient: flat })),
        point,
      ),
  };
}

function perlinCorners(point: Point): Neighbourhood {
  const steps = cornersOf(point.offset.length);
  return {
    steps,
    draw: perlinGradient,
    combine(gradients) {
      const corners = steps.map((step, k) => ({
        value: dot(
          gradients[k],
          point.offset.map((each, axis) => each.sub(step[axis])),
        ),
        gradient: gradients[k],
      }));
      const { value, gradient } = interpolate(corners, point);
      const unit = perlinUnit(point.offset.length);
      return { value: value.mul(unit), gradient: gradient.map((each) => each.mul(unit)) };
    },
  };
}

/** Interpolates between the corners along one axis after another. */
function interpolate(corners: readonly Sloped[], point: Point, axis = point.offset.length - 1): Sloped {
  if (axis < 0) return corners[0];
  const near = interpolate(corners.slice(0, corners.length / 2), point, axis - 1);
  const far = interpolate(corners.slice(corners.length / 2), point, axis - 1);
  const c = point.offset[axis].sub(0.5);
  const weight = c.mul(polynomial(c.squared(), point.curve)).add(0.5);
  const weightSlope = polynomial(
    c.squared(),
    point.curve.map((each, k) => each.mul(2 * k + 1)),
  );
  // The product rule: the corners' own gradients, and along this axis the change of their weights.
  const change = far.value.sub(near.value).mul(weightSlope);
  return {
    value: lerp(near.value, far.value, weight),
    gradient: near.gradient.map((slope, a) =>
      lerp(slope, far.gradient[a], weight).add(a === axis ? change : 0),
    ),
  };
}
