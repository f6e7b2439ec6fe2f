import { fail, show } from '../../error.js';
import { copyOf } from '../../filter/copy.js';
import { multiply, square, subtract } from '../../filter/expressions.js';
import { linear } from '../../filter/rules/values.js';
import { code, float, product, quotient, sum, type Term } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import type { Terms } from '../../graph/option-types.js';
import { input, optional } from '../../graph/options.js';
import { perlin } from '../noise/perlin.js';
import { bounds } from './bounds.js';
import { pointwiseKind, pointwiseNode, type Pointwise } from './pointwise.js';

const options = {
  source: input('The field to rescale.'),
  to: bounds([0, 1], 'What the ends of `from` become.'),
  from: optional(
    bounds(undefined, 'By default the source’s declared range. Values beyond it are not clamped.'),
  ),
};

const node: Pointwise<typeof options> = {
  type: 'remap',
  options,
  apply(values, channel) {
    const [start, gain] = line(values, channel) as number[];
    return (x) => values.to[0] + (x - start) * gain;
  },
  glsl(values, [x], _, channel) {
    const [start, gain] = line(values, channel);
    return float(sum(product(start ? code`${x} - ${start}` : x, gain), values.to[0]));
  },
  gains: (values, [x]) => [
    Math.max(...x.ranges.map((_, channel) => Math.abs(line(values, channel)[1] as number))),
  ],
  describe: ({ from }, { at }) =>
    from && from[0] === from[1] ? fail(at('from'), `${show(from)} is empty; use two different numbers`) : {},
  filter: linear((_, variances, { node: self }) => {
    const gain = subtract(copyOf(self, { source: 1 }), copyOf(self, { source: 0 }));
    return multiply(variances.source, square(gain));
  }),
};

/** Maps a field's values linearly onto `to`. */
export const remap = builder(pointwiseKind(node), 'source', 'to');

export const remapNode = /* @__PURE__ */ pointwiseNode(
  node,
  'Maps values linearly from one range onto another.',
  () => [remap(perlin(), [1, 0]), remap(perlin(), { from: [-0.5, 0.25], to: [0.2, 0.8] })],
);

/** The value that becomes `to[0]`, and the slope. A constant source has no range to stretch, and gives `to[0]`. */
export function line({ source, from, to }: Terms<typeof options>, channel: number): [Term, Term] {
  const [start, end] = from ?? source.declared[channel];
  const width = ([a, b]: readonly Term[]) => sum(b, product(a, -1));
  return [start, start === end ? 0 : quotient(width(to), width([start, end]))];
}
