import chunk from '../../../glsl/pattern/dots.glsl';
import { float } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { boolean, live, number } from '../../graph/options.js';
import { filterOutput, cellFacts, cellGlsl, cellOptions } from './cells.js';
import { deeperCell, sampleCells, soften } from './reference.js';

const options = {
  ...cellOptions(4),
  stagger: boolean(false, 'Shifts every other row by half a cell. The rows must then be even.'),
  radius: live(number(0.3, 0, 1, 'In cells. Above 0.5 the dots merge.')),
};

const kind = nodeKind({
  type: 'dots',
  options,
  describe: (values, place) =>
    cellFacts(values, place, {
      repeat: [1, values.stagger ? 2 : 1],
      edge: (size) => [values.radius - farthest(size, values.stagger), values.radius],
    }),
  glsl: (values, g) => cellGlsl(chunk, [values.stagger, float(values.radius)], values, g),
  sample: (values, s) =>
    sampleCells(values, s, (x, y, [width, height]) => {
      const inside = (dx: number, dy: number) =>
        values.radius - Math.sqrt((dx * width) ** 2 + (dy * height) ** 2);
      const { depth, cell } = deeperCell(x, y, values.stagger ? 2 : 1, inside);
      return { mask: soften(depth, values.softness), edge: depth, cell };
    }),
  filter: (values, f) => filterOutput(values, f, Math.min(1.5 * values.radius, 0.5)),
});

/** A round dot in each cell: 1 on a dot, 0 between them. */
export const dots = builder(kind);

export const dotsNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'pattern',
  summary: 'A round dot in each cell, in a grid or in staggered rows.',
  examples: () => [dots({ stagger: true }), dots({ frequency: [3, 5], output: 'edge', softness: 0.1 })],
});

/** The farthest that a point can be from every dot: at a cell's corner, or in the middle of three staggered dots. */
function farthest([width, height]: readonly number[], stagger: boolean): number {
  if (!stagger) return Math.hypot(width, height) / 2;
  return (width ** 2 / 4 + height ** 2) / Math.max(width, 2 * height);
}
