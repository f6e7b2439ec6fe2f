import chunk from '../../../glsl/color/recolor.glsl';
import { linear } from '../../filter/rules/values.js';
import { vector } from '../../glsl/terms.js';
import { builder, givesVector } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import type { Range } from '../../image/image.js';
import { LUMINANCE } from '../../image/srgb.js';
import { operand } from '../math/operand.js';
import { perlin } from '../noise/perlin.js';
import { colorOption, linearColor } from './color-option.js';
import { ramp } from './ramp.js';
import { checkColor } from './space.js';

const options = {
  source: operand('A colour. Its alpha is kept.'),
  from: {
    ...colorOption('A typical colour of the source, such as its middle tone. It should not be black.'),
    default: '#fff',
  },
  to: {
    ...colorOption('What `from` becomes. The other shades follow in proportion to their luminance.'),
    default: '#fff',
  },
};

const kind = nodeKind({
  type: 'recolor',
  options,
  describe(values, { at }) {
    checkColor(values.source, at('source'));
    const { ranges } = values.source.facts;
    const highest = recolorMatrix(values).map((row) =>
      row.reduce((total, weight, i) => total + Math.max(weight * ranges[i][0], weight * ranges[i][1]), 0),
    );
    return {
      ranges: ranges.map((range, channel): Range =>
        channel < 3 ? [0, Math.max(highest[channel], 1)] : range,
      ),
      content: 'color',
      cost: 0.2,
    };
  },
  glsl({ source, from, to }, g) {
    const colors = [from, to].map((each) => vector(linearColor(each).slice(0, 3)));
    const moved = `${g.use(chunk)}(${g.value(source)}.xyz, ${colors.join(', ')})`;
    return g.facts.ranges.length === 4 ? `vec4(${moved}, ${g.value(source)}.w)` : moved;
  },
  sample(values, { out, value }) {
    const matrix = recolorMatrix(values);
    const color = value(values.source);
    return () => {
      for (let channel = 0; channel < 3; channel++) {
        const row = matrix[channel];
        out[channel] = Math.max(row[0] * color[0] + row[1] * color[1] + row[2] * color[2], 0);
      }
      out[3] = color[3];
    };
  },
  // The variance is handed on as it is, which holds while `to` is about as bright as `from`.
  filter: linear((_, variances) => variances.source),
});

/** Changes one colour of a field into another, and takes its other shades along. */
export const recolor = givesVector(builder(kind, 'source'));

export const recolorNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'color',
  summary: 'Changes one colour of a field into another, and takes its other shades along.',
  examples: () => [
    recolor(ramp(perlin(), ['#54332d', '#9a543c', '#d9a27c']), { from: '#9a543c', to: '#3c6e9a' }),
    recolor(ramp(perlin(), ['#4638', '#8a5']), { from: '#684', to: '#421' }),
  ],
});

/** The rows of the matrix that gives red, green and blue before they are floored at 0: `glsl/color/recolor.glsl`. */
export function recolorMatrix(values: Values<typeof options>): number[][] {
  const [from, to] = [values.from, values.to].map((each) => linearColor<number>(each));
  const [before, after] = [from, to].map((color) =>
    LUMINANCE.reduce((total, weight, i) => total + weight * color[i], 1e-6),
  );
  const dimming = Math.min(after / before, 1);
  return [0, 1, 2].map((row) => {
    const change = (to[row] - from[row] * dimming) / before;
    return LUMINANCE.map((weight, column) => (row === column ? dimming : 0) + weight * change);
  });
}
