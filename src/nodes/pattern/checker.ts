import chunk from '../../../glsl/pattern/checker.glsl';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { boolean } from '../../graph/options.js';
import { filterOutput, cellFacts, cellGlsl, cellOptions } from './cells.js';
import { sampleCells, type Shape } from './reference.js';
import { stairsAt } from './stairs.js';

const options = {
  ...cellOptions(4),
  diagonal: boolean(
    false,
    'Turns it by 45°. `frequency` then counts squares from corner to corner, and may be odd.',
  ),
};

const kind = nodeKind({
  type: 'checker',
  options,
  describe: (values, place) =>
    cellFacts(
      values,
      place,
      values.diagonal
        ? { repeat: [1, 1], edge: (size) => [0, turnedSide(size) / 2], overlaps: 2 }
        : { repeat: [2, 2], edge: () => [0, 0.5] },
    ),
  glsl: (values, g) => cellGlsl(chunk, [values.diagonal], values, g),
  sample: (values, s) =>
    sampleCells(values, s, (x, y, size) =>
      values.diagonal
        ? turned(x, y, turnedSide(size), values.softness)
        : upright(x, y, size, values.softness),
    ),
  filter: filterOutput,
});

/** A checkerboard in 0..1, upright or at 45°. The square at the origin is dark. */
export const checker = builder(kind);

export const checkerNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'pattern',
  summary: 'A checkerboard, upright or turned by 45°.',
  examples: () => [
    checker(),
    checker({ diagonal: true, frequency: [3, 2] }),
    checker({ diagonal: true, output: 'cell' }),
  ],
});

function upright(x: number, y: number, [width, height]: readonly number[], softness: number): Shape {
  const [column, row] = [Math.floor(x), Math.floor(y)];
  return {
    mask: stairsAt(x, y, 1, 1, Math.min(softness / width, 1), Math.min(softness / height, 1)),
    edge: Math.min((0.5 - Math.abs(x - column - 0.5)) * width, (0.5 - Math.abs(y - row - 0.5)) * height),
    cell: [column, row, 0],
  };
}

/** A turned square is identified by the upright cell that holds its centre, and by its colour. */
function turned(x: number, y: number, side: number, softness: number): Shape {
  const { mask, edge, cell } = upright(x + y, y - x, [side, side], softness);
  const [centreX, centreY] = [(cell[0] - cell[1]) / 2, (cell[0] + cell[1] + 1) / 2];
  return { mask, edge, cell: [Math.floor(centreX), Math.floor(centreY), centreX % 1 ? 1 : 0] };
}

/** The distance between opposite sides of a turned square. */
function turnedSide([width, height]: readonly number[]): number {
  return 1 / Math.sqrt(1 / width ** 2 + 1 / height ** 2);
}
