/** In the order that `glsl/voronoi/measure.glsl` numbers them. */
export const METRICS = ['euclidean', 'manhattan', 'chebyshev', 'triangular'] as const;

export type MetricName = (typeof METRICS)[number];

export interface Metric {
  length(x: number, y: number, z: number): number;
  /** The gradient of `length`. */
  direction(x: number, y: number, z: number): readonly number[];
  /** How far a point at length 1 can lie along one axis. */
  readonly reach: number;
}

const { abs, max, sign, sqrt } = Math;
const SIN_60 = 0.8660254037844386;

/** The CPU reference of `glsl/voronoi/measure.glsl`. */
export const metrics: Readonly<Record<MetricName, Metric>> = {
  euclidean: {
    length: (x, y, z) => sqrt(x * x + y * y + z * z),
    direction: (x, y, z) => [x, y, z].map((each) => each / (Math.hypot(x, y, z) || 1)),
    reach: 1,
  },
  manhattan: {
    length: (x, y, z) => abs(x) + abs(y) + abs(z),
    direction: (x, y, z) => [sign(x), sign(y), sign(z)],
    reach: 1,
  },
  chebyshev: {
    length: (x, y, z) => max(abs(x), abs(y), abs(z)),
    direction(x, y, z) {
      if (abs(z) >= max(abs(x), abs(y))) return [0, 0, sign(z)];
      return abs(y) >= abs(x) ? [0, sign(y), 0] : [sign(x), 0, 0];
    },
    reach: 1,
  },
  triangular: {
    length: (x, y, z) => max(SIN_60 * abs(x) - y / 2, y, abs(z)),
    direction(x, y, z) {
      const slanted = SIN_60 * abs(x) - y / 2;
      if (abs(z) >= max(slanted, y)) return [0, 0, sign(z)];
      return y >= slanted ? [0, 1, 0] : [SIN_60 * sign(x), -0.5, 0];
    },
    reach: 2,
  },
};
