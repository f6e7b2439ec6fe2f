import value1 from '../../../glsl/noise/value1.glsl';
import value2 from '../../../glsl/noise/value2.glsl';
import value3 from '../../../glsl/noise/value3.glsl';
import value4 from '../../../glsl/noise/value4.glsl';
import { fades } from '../../filter/rules/fades.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { curves, interpolateCorners } from './corners-reference.js';
import { cornerFacts, cornerGlsl, cornerOptions } from './corners.js';
import { level, sampledLattice } from './lattice-reference.js';

const kind = nodeKind({
  type: 'value',
  options: cornerOptions,
  // Corners differ by at most 2, and the quintic's slope reaches 15/8.
  describe: (options, place) => cornerFacts(options, place, 3.75, 0.7),
  glsl: (options, g) => cornerGlsl([value1, value2, value3, value4], options, g),
  sample(options, s) {
    const lattice = sampledLattice(options, s.context);
    return interpolateCorners(lattice, curves[options.interpolation], (h) => level(h, lattice.turn), s);
  },
  filter: fades,
});

/** Value noise in 1 to 4 dimensions, in −1..1. */
export const value = builder(kind);

export const valueNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'noise',
  summary: 'A random number in −1..1 at each corner of a cell, interpolated.',
  examples: () => [2, 1, 3, 4].map((dimensions) => value({ dimensions, frequency: 8 })),
});
