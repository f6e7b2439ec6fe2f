// The metrics of src/nodes/voronoi/metrics.ts, for loops. A metric is given by its place in `METRICS`.
import { METRICS, type MetricName } from '../../../nodes/voronoi/metrics.js';
import { branch, choose } from '../../simd/control.js';
import { dot, sum, type Real, type Uniform } from '../../simd/values.js';

interface Metric {
  /** A number that grows with the length of a vector: its square if Euclidean, and else the length itself. */
  rank(v: readonly Real[]): Real;
  /** The gradient of the length. */
  direction(v: readonly Real[]): Real[];
}

const SIN_60 = Math.sqrt(0.75);

const metrics: Record<MetricName, Metric> = {
  euclidean: {
    rank: (v) => dot(v, v),
    direction(v) {
      const length = dot(v, v).sqrt();
      return v.map((each) => length.differsFrom(0).select(each.div(length), 0));
    },
  },
  manhattan: { rank: (v) => sum(v.map((each) => each.abs())), direction: (v) => v.map(sign) },
  chebyshev: greatestOf((v) => v.map((each, axis) => alongAxis(v, axis, each.abs(), () => sign(each)))),
  triangular: greatestOf((v) => {
    const [x, y = x.constant(0), z] = v;
    const slanted = {
      length: x.abs().mul(SIN_60).sub(y.mul(0.5)),
      direction: () => [sign(x).mul(SIN_60), x.constant(-0.5), x.constant(0)].slice(0, v.length),
    };
    return [
      slanted,
      alongAxis(v, 1, y, () => y.constant(1)),
      ...(z ? [alongAxis(v, 2, z.abs(), () => sign(z))] : []),
    ];
  }),
};

export function rankOf(metric: Uniform, v: readonly Real[]): Real {
  return choose(
    metric,
    METRICS.map((name) => () => [metrics[name].rank(v)]),
  )[0];
}

export function lengthOfRank(metric: Uniform, rank: Real): Real {
  return branch(
    isEuclidean(metric),
    () => [rank.sqrt()],
    () => [rank],
  )[0];
}

export function rankOfLength(metric: Uniform, length: Real): Real {
  return branch(
    isEuclidean(metric),
    () => [length.squared()],
    () => [length],
  )[0];
}

export function directionOf(metric: Uniform, v: readonly Real[]): Real[] {
  return choose(
    metric,
    METRICS.map((name) => () => metrics[name].direction(v)),
  );
}

function isEuclidean(metric: Uniform): Uniform {
  return metric.equals(METRICS.indexOf('euclidean'));
}

/** One side of the polygon or polyhedron that has length 1. */
interface Side {
  readonly length: Real;
  direction(): Real[];
}

/** The metric whose length is the greatest of those of its sides. Of equal ones, the last gives the direction. */
function greatestOf(sidesOf: (v: readonly Real[]) => Side[]): Metric {
  const greatest = (v: readonly Real[]) =>
    sidesOf(v).reduce((best, next) => ({
      length: best.length.max(next.length),
      direction() {
        const before = best.direction();
        return next
          .direction()
          .map((each, axis) => next.length.atLeast(best.length).select(each, before[axis]));
      },
    }));
  return { rank: (v) => greatest(v).length, direction: (v) => greatest(v).direction() };
}

function alongAxis(v: readonly Real[], axis: number, length: Real, slope: () => Real): Side {
  return { length, direction: () => v.map((each, a) => (a === axis ? slope() : each.constant(0))) };
}

function sign(x: Real): Real {
  return x.lessThan(0).select(x.constant(-1), x.differsFrom(0).select(x.constant(1), 0));
}
