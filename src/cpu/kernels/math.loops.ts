// The formulas of the nodes that work on each point by itself.
import { forEachPoint } from '../simd/control.js';
import { formula, loop, times, variants } from '../simd/loop.js';
import { dot, sum } from '../simd/values.js';
import { ease, rise, sine } from './math.simd.js';

const EACH = 'float64[]';

/** offset + Σ values · weight, for 1 to 4 terms. */
export const weightedSum = variants([1, 2, 3, 4], (length) =>
  loop(
    {
      count: 'uniform',
      offset: 'number',
      terms: times(length, { values: EACH, weight: 'number' }),
      out: EACH,
    },
    ({ count, offset, terms, out }) =>
      forEachPoint(count, (i) =>
        out.store(i, sum([offset, ...terms.map(({ values, weight }) => values.load(i).mul(weight))])),
      ),
  ),
);

export const product = formula({ a: EACH, b: EACH }, ({ a, b }) => a.mul(b));

export const mix = formula({ a: EACH, b: EACH, t: EACH }, ({ a, b, t }) => a.mul(t.from(1)).add(b.mul(t)));

export const abs = formula({ x: EACH }, ({ x }) => x.abs());

export const clamp = formula({ x: EACH, low: 'number', high: 'number' }, ({ x, low, high }) =>
  x.max(low).min(high),
);

export const linearStep = formula({ x: EACH, low: 'number', high: 'number' }, ({ x, low, high }) =>
  rise(x, low, high),
);

export const smoothstep = formula({ x: EACH, low: 'number', high: 'number' }, ({ x, low, high }) =>
  ease(rise(x, low, high)),
);

/** The square root of the size of x, with its sign. */
export const signedRoot = formula({ x: EACH }, ({ x }) => {
  const root = x.abs().sqrt();
  return x.lessThan(0).select(root.from(0), root);
});

export const sineOfTurns = formula({ x: EACH }, ({ x }) => sine(x));

/** The minimum with its crease rounded over `width`, or with a `sign` of −1 the maximum. */
export const smoothMin = formula(
  { a: EACH, b: EACH, width: 'number', sign: 'number' },
  ({ a, b, width, sign }) => {
    const overlap = width.sub(a.sub(b).abs()).max(0);
    const rounding = overlap.differsFrom(0).select(overlap.squared().div(width.mul(4)), 0);
    return a.mul(sign).min(b.mul(sign)).sub(rounding).mul(sign);
  },
);

export const ridge = formula({ x: EACH }, ({ x }) => x.abs().from(1).max(0));

/** An octave of an eroded fractal, which fades where the octaves so far have the steep gradient (x, y, z, w). */
export const damped = formula(
  { term: EACH, x: EACH, y: EACH, z: EACH, w: EACH, damping: 'number' },
  ({ term, x, y, z, w, damping }) => term.div(dot([x, y, z, w], [x, y, z, w]).mul(damping).add(1)),
);

/** The unit normal of a surface with these slopes. */
export const normal = formula(
  { slopeX: EACH, slopeY: EACH, factorX: 'number', factorY: 'number' },
  ({ slopeX, slopeY, factorX, factorY }) => {
    const [x, y] = [slopeX.mul(factorX), slopeY.mul(factorY)];
    const z = x.constant(1).div(dot([x, y], [x, y]).add(1).sqrt());
    return [x.mul(z), y.mul(z), z];
  },
  3,
);

/** A coordinate brought into the first tile. */
export const repeated = formula({ x: EACH, tile: 'number' }, ({ x, tile }) =>
  x.sub(x.div(tile).floor().mul(tile)),
);

/** A coordinate reflected into the first half of the first tile. */
export const mirrored = formula({ x: EACH, tile: 'number' }, ({ x, tile }) =>
  x.sub(x.div(tile).add(0.5).floor().mul(tile)).abs(),
);
