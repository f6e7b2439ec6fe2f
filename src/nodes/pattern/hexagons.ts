import chunk from '../../../glsl/pattern/hexagons.glsl';
import { float } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { live, number } from '../../graph/options.js';
import { filterOutput, cellFacts, cellGlsl, cellOptions } from './cells.js';
import { deeperCell, jointed, sampleCells } from './reference.js';

const options = {
  ...cellOptions([7, 8]),
  gap: live(number(0.12, 0, 1, 'The width of the joints, in cells.')),
};

const kind = nodeKind({
  type: 'hexagons',
  options,
  describe: (values, place) =>
    cellFacts(values, place, {
      repeat: [1, 2],
      edge: (size) => [0 - values.gap / 2, depth(0, 0, size[0], size[1]) - values.gap / 2],
    }),
  glsl: (values, g) => cellGlsl(chunk, [float(values.gap)], values, g),
  sample: (values, s) =>
    sampleCells(values, s, (x, y, size) => {
      const hexagon = deeperCell(x, y, 2, (dx, dy) => depth(dx, dy, size[0], size[1]));
      return jointed(hexagon.depth, values.gap, values.softness, hexagon.cell);
    }),
  filter: filterOutput,
});

/** A honeycomb: 1 on a hexagon, 0 in the joints. The rows must be even; 8 to every 7 columns are regular within 1%. */
export const hexagons = builder(kind);

export const hexagonsNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'pattern',
  summary: 'A honeycomb, regular within 1% at 7 columns to 8 rows.',
  examples: () => [hexagons({ softness: 0.1 }), hexagons({ frequency: [3, 2], output: 'cell' })],
});

/** How far inside the hexagon with corners at (0, ⅔) and (½, ⅓) an offset lies. */
function depth(x: number, y: number, width: number, height: number): number {
  const slant = (1 - Math.abs(x) - 1.5 * Math.abs(y)) / Math.sqrt((1 / width) ** 2 + (1.5 / height) ** 2);
  return Math.min((0.5 - Math.abs(x)) * width, slant);
}
