// The formulas of src/nodes/pattern. `u` and `v` are coordinates in cells, and `width` and `height` a cell's size.
import { formula } from '../../simd/loop.js';
import { dot, type Real } from '../../simd/values.js';
import { ease, fract, lerp, sine, triangle, wrap } from '../math.simd.js';

const EACH = 'float64[]';
const COURSES = { u: EACH, v: EACH, width: 'number', height: 'number', bond: 'number' } as const;
const WEAVE = {
  u: EACH,
  v: EACH,
  over: 'number',
  under: 'number',
  gap: 'number',
  softness: 'number',
} as const;

// Each of these three gives how deep a point lies in its cell, and the cell's column and row.

export const bricks = formula(
  COURSES,
  ({ u, v, width, height, bond }) => {
    const { x, y, cell } = course(u, v, v.floor(), bond);
    return [x.from(0.5).mul(width).min(y.from(0.5).mul(height)), ...cell];
  },
  3,
);

export const hexagons = formula(
  { ...COURSES, slant: 'number' },
  ({ u, v, width, bond, slant }) =>
    deeperCell(u, v, bond, (x, y) =>
      x
        .from(0.5)
        .mul(width)
        .min(x.from(1).sub(y.mul(1.5)).mul(slant)),
    ),
  3,
);

export const dots = formula(
  { ...COURSES, radius: 'number' },
  ({ u, v, width, height, bond, radius }) =>
    deeperCell(u, v, bond, (x, y) => {
      const way = [x.mul(width), y.mul(height)];
      return radius.sub(dot(way, way).sqrt());
    }),
  3,
);

export const softened = formula({ depth: EACH, softness: 'number' }, ({ depth, softness }) =>
  soften(depth, softness),
);

/** 0 in the joints, and 1 between them. */
export const outsideJoints = formula(
  { border: EACH, gap: 'number', softness: 'number' },
  ({ border, gap, softness }) => band(border, gap, softness).from(1),
);

export const waves = {
  sine: formula({ t: EACH, softness: 'number' }, ({ t }) => sine(t).mul(0.5).add(0.5)),
  triangle: formula({ t: EACH, softness: 'number' }, ({ t }) => triangle(t).mul(2)),
  saw: formula({ t: EACH, softness: 'number' }, ({ t, softness }) => {
    const centred = t.sub(t.add(0.5).floor());
    return centred.add(1).sub(soften(centred, softness));
  }),
};

export const weave = {
  /** 1 where a vertical thread shows. */
  vertical: formula(WEAVE, ({ u, v, over, under, gap, softness }) => {
    // A thread's band, and that of the next one.
    const [column, row] = [u, v]
      .map(fromMiddle)
      .map((away) => band(away, gap.from(1), softness).add(band(away.from(1), gap.from(1), softness)));
    const onTop = verticalOnTop(u, v, over, under, softness, softness);
    return column.mul(row.mul(onTop.from(1)).from(1));
  }),
  height: formula(WEAVE, ({ u, v, over, under, gap }) => {
    const [column, row] = [u, v].map(fromMiddle).map((away) => {
      const t = away.mul(gap.constant(2).div(gap.from(1))).min(1);
      return t.squared().mul(t).from(1);
    });
    const [hard, soft] = [u.constant(0), u.constant(1)];
    const lift = verticalOnTop(u, v, over, under, hard, soft);
    const sink = verticalOnTop(u, v, over, under, soft, hard);
    return column.mul(lift.mul(0.7).add(0.3)).max(row.mul(sink.mul(0.7).from(1)));
  }),
};

/** A step from 0 to 1 where `depth` passes 0. */
function soften(depth: Real, softness: Real): Real {
  return ease(depth.div(softness.max(1e-12)).add(0.5).max(0).min(1));
}

/** How much a line covers, `away` from its middle. */
function band(away: Real, width: Real, softness: Real): Real {
  return soften(away.add(width.mul(0.5)), softness).sub(soften(away.sub(width.mul(0.5)), softness));
}

/** The cell of one shifted row that lies at u, and how far the point is from its centre along x and y. */
function course(u: Real, v: Real, row: Real, bond: Real) {
  const shifted = u.sub(wrap(row, bond, bond.constant(1).div(bond)).div(bond));
  return { x: fromMiddle(shifted), y: v.sub(row).sub(0.5).abs(), cell: [shifted.floor(), row] };
}

/** Of the cells in the rows below and above a point, the one that it lies deeper in. */
function deeperCell(u: Real, v: Real, bond: Real, depthAt: (x: Real, y: Real) => Real): Real[] {
  const [below, above] = [0, 1].map((rows) => {
    const { x, y, cell } = course(u, v, v.sub(0.5).floor().add(rows), bond);
    return [depthAt(x, y), ...cell];
  });
  return below.map((each, k) => above[0].lessThan(below[0]).select(each, above[k]));
}

/** The distance from the middle of the cell. */
function fromMiddle(u: Real): Real {
  return fract(u).sub(0.5).abs();
}

/** 1 where the vertical thread lies on top. That changes from one diagonal of cells to the next, softly along x and y. */
function verticalOnTop(u: Real, v: Real, over: Real, under: Real, softX: Real, softY: Real): Real {
  const [column, row] = [u.add(0.5).floor(), v.add(0.5).floor()];
  const period = over.add(under);
  const [before, here, after] = [-1, 0, 1].map((step) =>
    wrap(column.sub(row).add(step), period, period.constant(1).div(period))
      .atLeast(under)
      .select(u.constant(1), 0),
  );
  const right = soften(u.sub(column), softX);
  return lerp(lerp(here, after, right), lerp(before, here, right), soften(v.sub(row), softY));
}
