import chunk from '../../../glsl/pattern/stairs.glsl';
import { softens } from '../../filter/rules/softens.js';
import { quotient, vector } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { integer } from '../../graph/options.js';
import { wrap } from '../noise/lattice-reference.js';
import { gridFacts, gridOf, gridOptions, maskFacts } from './grid.js';
import { soften } from './reference.js';

const options = {
  ...gridOptions(8),
  thickness: integer(2, 1, 64, 'Cells across each stripe. `frequency` must be a multiple of twice this.'),
};

const kind = nodeKind({
  type: 'stairs',
  options,
  describe(values, place) {
    const grid = gridFacts(values, place, [2 * values.thickness, 2 * values.thickness]);
    return { ...grid, ...maskFacts(values.softness, grid.cells), cost: 0.5 };
  },
  glsl(values, g) {
    const { frequency, size } = gridOf(values);
    const softness = vector(size.map((side) => quotient(values.softness, side)));
    return `${g.use(chunk)}(${g.point(frequency)}, ${values.thickness}, ${values.thickness}, ${softness})`;
  },
  sample(values, { p, out }) {
    const { thickness, softness } = values;
    const { frequency, size } = gridOf(values);
    return () => {
      const [x, y] = [p[0] * frequency[0], p[1] * frequency[1]];
      out[0] = stairsAt(x, y, thickness, thickness, softness / size[0], softness / size[1]);
    };
  },
  filter: softens,
});

/** Light and dark staircases that climb to the right, one step a cell. In 0..1. */
export const stairs = builder(kind);

export const stairsNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'pattern',
  summary: 'Light and dark staircases that climb to the right.',
  examples: () => [stairs({ softness: 0.1 }), stairs({ frequency: [6, 12], thickness: 3, softness: 0.3 })],
});

/** Rows of `dark` cells of 0 and `light` cells of 1, each row one cell further right: `glsl/pattern/stairs.glsl`. */
export function stairsAt(
  x: number,
  y: number,
  dark: number,
  light: number,
  softX: number,
  softY: number,
): number {
  const column = Math.floor(x + 0.5);
  const row = Math.floor(y + 0.5);
  const right = soften(x - column, softX);
  const up = soften(y - row, softY);
  const lit = (diagonal: number) => (wrap(column - row + diagonal, dark + light) >= dark ? 1 : 0);
  return (lit(0) * (1 - right) + lit(1) * right) * (1 - up) + (lit(-1) * (1 - right) + lit(0) * right) * up;
}
