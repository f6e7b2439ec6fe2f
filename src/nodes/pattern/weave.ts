import chunk from '../../../glsl/pattern/weave.glsl';
import { float } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import { choice, integer, live, number } from '../../graph/options.js';
import { filterOutput, cellFacts, cellOptions, outputGlsl } from './cells.js';
import { gridOf } from './grid.js';
import { linesAt } from './lines.js';
import { sampleCells, type Shape } from './reference.js';
import { stairsAt } from './stairs.js';

const options = {
  ...cellOptions(4),
  output: choice(
    ['height', 'mask', 'vertical', 'cell', 'edge'],
    'The relief (`height`), where there is thread (`mask`), where a vertical thread shows (`vertical`), ' +
      'a random number for each thread (`cell`), or the distance in cells to the nearer thread’s side (`edge`).',
  ),
  over: integer(1, 1, 16, 'Horizontal threads that a vertical one passes over. 2 or 3 give a twill.'),
  under: integer(1, 1, 16, 'Those that it then passes under. `frequency` must be a multiple of the sum.'),
  gap: live(number(0.2, 0, 0.9, 'The share of each cell that its thread leaves open.')),
};

const kind = nodeKind({
  type: 'weave',
  options,
  describe(values, place) {
    const { over, under, gap } = values;
    const repeat = [over + under, over + under];
    const facts = cellFacts(values, place, { repeat, edge: () => [0 - gap / 2, 0.5 - gap / 2], overlaps: 2 });
    if (values.output !== 'height') return facts;
    // The relief is steepest at the side of a thread, and needs no softening.
    return { ...facts, stepped: false, steepness: (6 / (1 - gap)) * (facts.cells as number), cost: 1 };
  },
  glsl(values, g) {
    const { frequency, period } = gridOf(values);
    return outputGlsl(
      chunk,
      [g.point(frequency), values.over, values.under, float(values.gap)],
      period,
      values,
      g,
    );
  },
  sample: (values, s) => sampleCells(values, s, (x, y) => weaveAt(x, y, values)),
  filter: filterOutput,
});

/** Woven threads, plain or twill: their relief in 0..1, their masks, or a random number for each. */
export const weave = builder(kind);

export const weaveNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'pattern',
  summary: 'Threads that pass over and under each other, in a plain weave or a twill.',
  examples: () => [
    weave(),
    weave({ frequency: [6, 3], over: 2, output: 'vertical', softness: 0.15 }),
    weave({ frequency: 8, over: 2, under: 2, output: 'cell' }),
  ],
});

function weaveAt(x: number, y: number, { over, under, gap, softness }: Values<typeof options>): Shape {
  const column = linesAt(x, 1 - gap, softness);
  const row = linesAt(y, 1 - gap, softness);
  const onTop = stairsAt(x, y, under, over, softness, softness);
  /** A thread is round across, and its `lift` eases from one crossing to the next. */
  const heightOf = ({ edge }: Shape, lift: number) =>
    (1 - cube(1 - Math.max(edge, 0) / (0.5 - gap / 2))) * (0.3 + 0.7 * lift);
  // A point between the threads belongs to the nearer one.
  const vertical = Math.min(column.edge, row.edge) > 0 ? onTop > 0.5 : column.edge > row.edge;
  return {
    mask: column.mask + row.mask - column.mask * row.mask,
    edge: Math.max(column.edge, row.edge),
    cell: vertical ? column.cell : [0, row.cell[0], 1],
    height: Math.max(
      heightOf(column, stairsAt(x, y, under, over, 0, 1)),
      heightOf(row, 1 - stairsAt(x, y, under, over, 1, 0)),
    ),
    vertical: column.mask * (1 - row.mask * (1 - onTop)),
  };
}

/** Many times as fast as `** 3`. */
function cube(x: number): number {
  return x * x * x;
}
