import chunk from '../../../glsl/pattern/crosses.glsl';
import { float } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import { live, number } from '../../graph/options.js';
import { filterOutput, cellFacts, cellGlsl, cellOptions } from './cells.js';
import { sampleCells, soften } from './reference.js';

const options = {
  ...cellOptions(4),
  span: live(number(0.7, 0, 2, 'From tip to tip, in cells. Above 1 the arms join.')),
  width: live(number(0.2, 0, 1, 'Across an arm, in cells.')),
};

const kind = nodeKind({
  type: 'cross',
  options,
  describe: (values, place) =>
    cellFacts(values, place, {
      repeat: [1, 1],
      edge: ([width, height]) => [depth(width / 2, height / 2, values), depth(0, 0, values)],
    }),
  glsl: (values, g) => cellGlsl(chunk, [float(values.span), float(values.width)], values, g),
  sample: (values, s) =>
    sampleCells(values, s, (x, y, [width, height]) => {
      const [column, row] = [Math.floor(x), Math.floor(y)];
      const edge = depth(Math.abs(x - column - 0.5) * width, Math.abs(y - row - 0.5) * height, values);
      return { mask: soften(edge, values.softness), edge, cell: [column, row, 0] };
    }),
  filter: (values, f) => filterOutput(values, f, Math.min(values.width, 0.5)),
});

/** A plus sign in each cell: 1 on it, 0 around it. */
export const cross = builder(kind);

export const crossNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'pattern',
  summary: 'A plus sign in each cell.',
  examples: () => [cross(), cross({ frequency: [3, 5], output: 'edge', softness: 0.1 })],
});

/** How far inside the cross a point lies, `x` and `y` away from its centre. */
function depth(x: number, y: number, { span, width }: Values<typeof options>): number {
  const [along, across] = [Math.max(x, y), Math.min(x, y)];
  const [tip, side] = [span / 2, Math.min(width, span) / 2];
  if (along > tip || across > side) return -Math.hypot(Math.max(along - tip, 0), Math.max(across - side, 0));
  return Math.min(tip - along, Math.hypot(Math.max(side - along, 0), side - across));
}
