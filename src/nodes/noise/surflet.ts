import surflet2 from '../../../glsl/noise/surflet2.glsl';
import surflet3 from '../../../glsl/noise/surflet3.glsl';
import { fades } from '../../filter/rules/fades.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { sampledLattice } from './lattice-reference.js';
import { placeCorner, sumSurflets, type Vertices } from './surflets-reference.js';
import { surfletFacts, surfletGlsl, surfletOptions } from './surflets.js';

const kind = nodeKind({
  type: 'surflet',
  options: surfletOptions,
  describe: (options, place) => surfletFacts(options, place, [4.28, 4.28], [1.2, 2.8]),
  glsl: (options, g) => surfletGlsl([surflet2, surflet3], options, g),
  sample(options, s) {
    const lattice = sampledLattice(options, s.context);
    return sumSurflets(lattice, surfletVertices(lattice.dimensions), s);
  },
  filter: fades,
});

/** Brian Sharpe's Perlin noise without grid artefacts, in 2 or 3 dimensions, in −1..1. */
export const surflet = builder(kind);

export const surfletNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'noise',
  summary: 'A random unit gradient at each corner of a cell, faded radially and added up, in −1..1.',
  examples: () => [2, 3].map((dimensions) => surflet({ dimensions, frequency: 8 })),
});

export function surfletVertices(dimensions: number): Vertices {
  return { count: 2 ** dimensions, radius: 1, spacing: 1, place: placeCorner };
}
