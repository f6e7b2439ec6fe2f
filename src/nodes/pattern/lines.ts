import chunk from '../../../glsl/pattern/lines.glsl';
import { float } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { live, number } from '../../graph/options.js';
import { filterOutput, outputFacts, outputGlsl, outputOptions } from './cells.js';
import { band, outputPicker, type Shape } from './reference.js';
import { across, acrossGlsl, stripeFacts, stripeOptions, stripesOf } from './stripes.js';

const options = {
  ...stripeOptions(),
  ...outputOptions(),
  width: live(number(0.25, 0, 1, 'The share of each cell that its line covers.')),
};

const kind = nodeKind({
  type: 'lines',
  options,
  describe(values, place) {
    const stripes = stripeFacts(values, place, values.output === 'cell');
    return { ...stripes, ...outputFacts(values, stripes.cells, [values.width / 2 - 0.5, values.width / 2]) };
  },
  glsl(values, g) {
    const stripes = stripesOf(values);
    return outputGlsl(chunk, [acrossGlsl(stripes, g), float(values.width)], [stripes.period, 0], values, g);
  },
  sample(values, { p, out, context }) {
    const stripes = stripesOf(values);
    const pick = outputPicker(values, [stripes.period, 0], context);
    return () => {
      out[0] = pick(linesAt(across(stripes, p), values.width, values.softness));
    };
  },
  filter: filterOutput,
});

/** Parallel lines across any whole-number direction, in 1 to 4 dimensions: 1 on a line, 0 between them. */
export const lines = builder(kind);

export const linesNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'pattern',
  summary: 'Parallel lines across any whole-number direction.',
  examples: () => [
    lines({ frequency: 2, direction: [1, -1], softness: 0.25 }),
    lines({ frequency: 2, direction: [2, 0, -1], output: 'cell', softness: 0.2 }),
  ],
});

/** A line in the middle of each cell: `glsl/pattern/lines.glsl`. */
export function linesAt(position: number, width: number, softness: number): Shape {
  const index = Math.floor(position);
  const away = Math.abs(position - index - 0.5);
  const mask = band(away, width, softness) + band(1 - away, width, softness);
  return { mask, edge: width / 2 - away, cell: [index, 0, 0] };
}
