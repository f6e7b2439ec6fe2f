import bearingChunk from '../../../glsl/math/bearing.glsl';
import { fadesLive } from '../../filter/rules/live-mean.js';
import { code, vector } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { choice, live, number, perAxis, spread } from '../../graph/options.js';
import { rise } from '../math/rise.js';

const options = {
  along: choice(
    ['x', 'y', 'z', 'radius', 'angle'],
    'The way in which it rises: across the tile along an axis, outward from `center`, or counter-clockwise around ' +
      'it, starting on the right. Only `radius` tiles. The axes hold at 0 and 1 beyond the tile.',
  ),
  center: perAxis(live(number(0.5, -1e3, 1e3, 'The centre for `radius` and `angle`, in UV units.'))),
  radius: live(number(0.5, 0.001, 1, 'The distance from the centre at which `radius` reaches 1.')),
};

const kind = nodeKind({
  type: 'coordinate',
  options,
  describe({ along, center, radius }, { at }) {
    spread(center, 2, at('center'));
    const common = { dimensions: 2, ranges: [[0, 1] as const], cells: 1 };
    if (along === 'radius') return { ...common, axes: [{ period: 1 }, { period: 1 }], steepness: 1 / radius };

    const problem = `a ramp along "${along}" does not repeat; put it in mirror, seamless or scatter`;
    const open = { period: Infinity, seam: { path: at('along'), problem, intended: true } };
    if (along === 'angle') return { ...common, axes: [open, open], stepped: true, cost: 0.3 };
    const axes = [...(along === 'z' ? 'xyz' : 'xy')].map((name) => (name === along ? open : { period: 0 }));
    return { ...common, dimensions: axes.length, axes, steepness: 1 };
  },
  glsl({ along, center, radius }, g) {
    if (along !== 'radius' && along !== 'angle') return code`clamp(${g.point()}.${along}, 0.0, 1.0)`;
    const offset = g.let('vec2', code`${g.point()} - ${vector(spread(center, 2))}`, 'offset');
    if (along === 'angle') return `${g.use(bearingChunk)}(${offset})`;
    return code`min(length(${offset} - floor(${offset} + 0.5)) / ${radius}, 1.0)`;
  },
  sample({ along, center, radius }, { p, out }) {
    const [centerX, centerY] = spread(center, 2);
    const axis = 'xyz'.indexOf(along);
    return () => {
      const x = p[0] - centerX;
      const y = p[1] - centerY;
      if (along === 'radius') out[0] = rise(Math.hypot(x - Math.round(x), y - Math.round(y)), 0, radius);
      else if (along === 'angle') out[0] = Math.atan2(y, x) / (2 * Math.PI) + (y < 0 ? 1 : 0);
      else out[0] = rise(p[axis], 0, 1);
    };
  },
  // A ramp has no detail to lose, but the radius starts anew in each tile.
  filter: (values, f) => (values.along === 'radius' ? fadesLive(values, f) : undefined),
});

/** A linear, radial or angular ramp from 0 to 1. */
export const coordinate = builder(kind, 'along');

export const coordinateNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'pattern',
  summary: 'A linear, radial or angular ramp from 0 to 1.',
  examples: () => [coordinate('radius'), coordinate('y'), coordinate('angle', { center: [0.3, 0.6] })],
});
