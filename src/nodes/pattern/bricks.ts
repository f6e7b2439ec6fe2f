import chunk from '../../../glsl/pattern/bricks.glsl';
import { float } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { integer, live, number } from '../../graph/options.js';
import { filterOutput, cellFacts, cellGlsl, cellOptions } from './cells.js';
import { course, jointed, sampleCells } from './reference.js';

const options = {
  ...cellOptions([4, 8]),
  bond: integer(
    2,
    1,
    16,
    'Each next row is shifted by 1 / `bond` of a brick. The rows must be a multiple of it.',
  ),
  gap: live(number(0.12, 0, 1, 'The width of the joints, as a share of a brick’s shorter side.')),
};

const kind = nodeKind({
  type: 'bricks',
  options,
  describe: (values, place) =>
    cellFacts(values, place, {
      repeat: [1, values.bond],
      edge: () => [0 - values.gap / 2, 0.5 - values.gap / 2],
    }),
  glsl: (values, g) => cellGlsl(chunk, [values.bond, float(values.gap)], values, g),
  sample: (values, s) =>
    sampleCells(values, s, (x, y, size) => {
      const brick = course(x, y, Math.floor(y), values.bond);
      const border = Math.min((0.5 - Math.abs(brick.x)) * size[0], (0.5 - Math.abs(brick.y)) * size[1]);
      return jointed(border, values.gap, values.softness, brick.cell);
    }),
  filter: filterOutput,
});

/** Rows of bricks: 1 on a brick, 0 in the joints. `bond: 1` gives a grid of tiles. */
export const bricks = builder(kind);

export const bricksNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'pattern',
  summary: 'Shifted rows of bricks, or a grid of tiles, with joints of one width.',
  examples: () => [bricks({ softness: 0.1 }), bricks({ frequency: [2, 6], bond: 3, output: 'cell' })],
});
