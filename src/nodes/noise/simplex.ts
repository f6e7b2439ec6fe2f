import simplex2 from '../../../glsl/noise/simplex2.glsl';
import simplex3 from '../../../glsl/noise/simplex3.glsl';
import { fail } from '../../error.js';
import { fades } from '../../filter/rules/fades.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType, type Place } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import { spread } from '../../graph/options.js';
import { nearestWhole } from '../../graph/period.js';
import { sampledLattice } from './lattice-reference.js';
import { latticeOf } from './lattice.js';
import { placeCorner, sumSurflets, type Vertices } from './surflets-reference.js';
import { surfletFacts, surfletGlsl, surfletOptions, type SurfletOptions } from './surflets.js';

const kind = nodeKind({
  type: 'simplex',
  options: surfletOptions,
  describe(options, place) {
    checkRows(options, place);
    return surfletFacts(options, place, [4.44, 5.92], [1.3, 2.4]);
  },
  glsl: (options, g) => surfletGlsl([simplex2, simplex3], options, g),
  sample(options, s) {
    const lattice = sampledLattice(options, s.context);
    return sumSurflets(lattice, simplexVertices(lattice.dimensions), s);
  },
  filter: fades,
});

/** Simplex noise in 2 or 3 dimensions, in −1..1. In 2D its period along y must be even. */
export const simplex = builder(kind);

export const simplexNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'noise',
  summary: 'Gradient noise on triangles or tetrahedra, in −1..1. In 2D its period along y is even.',
  examples: () => [2, 3].map((dimensions) => simplex({ dimensions, frequency: 8 })),
});

export function simplexVertices(dimensions: number): Vertices {
  return dimensions === 2 ? TRIANGLES : TETRAHEDRA;
}

/** Rows one cell apart, the odd ones moved by half a cell. The radius is a triangle's least height. */
const TRIANGLES: Vertices = {
  count: 4,
  radius: 0.8 ** 0.5,
  spacing: 1,
  place(vertex, position, cell, offset) {
    cell[1] = Math.floor(position[1]) + (vertex >> 1);
    const along = position[0] - (cell[1] & 1) / 2;
    cell[0] = Math.floor(along) + (vertex & 1);
    offset[0] = along - cell[0];
    offset[1] = position[1] - cell[1];
  },
};

/** Eight corners of cells, then eight centres. The radius is a tetrahedron's height, so at most four reach. */
const TETRAHEDRA: Vertices = {
  count: 16,
  radius: 0.5 ** 0.5,
  spacing: 0.75 ** 0.5,
  place: (vertex, position, cell, offset) => placeCorner(vertex, position, cell, offset, (vertex >> 3) / 2),
  firstIndex: (vertex, x) => 2 * x + (vertex >> 3),
};

/** The rows of triangles alternate, so only an even number of them repeats. Fractals multiply it, which keeps it even. */
function checkRows(options: Values<SurfletOptions>, { at }: Place): void {
  const { dimensions } = latticeOf({ ...options, tiling: false }, at);
  if (dimensions !== 2 || !spread(options.tiling, 2, at('tiling'))[1]) return;
  const blamed = options.period === undefined ? 'frequency' : 'period';
  const given = options.period ?? options.frequency;
  const rows = spread(given, 2)[1];
  if (rows % 2 === 0) return;
  fail(
    at(blamed) + (Array.isArray(given) ? '[1]' : ''),
    `${rows} cannot tile, as simplex noise needs an even number of rows; use ${nearestWhole(rows, 2)}, or tiling: false`,
  );
}
