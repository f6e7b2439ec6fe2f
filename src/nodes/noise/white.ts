import white1 from '../../../glsl/noise/white1.glsl';
import white2 from '../../../glsl/noise/white2.glsl';
import white3 from '../../../glsl/noise/white3.glsl';
import white4 from '../../../glsl/noise/white4.glsl';
import { fades } from '../../filter/rules/fades.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { hashCell } from '../../hash/hashes.js';
import { level, sampledLattice, wrap } from './lattice-reference.js';
import { latticeArguments, latticeFacts, latticeOptions, phaseOption } from './lattice.js';

const options = { ...latticeOptions(), ...phaseOption };

const kind = nodeKind({
  type: 'white',
  options,
  describe: (values, place) => ({
    ...latticeFacts(values, place),
    ranges: [[-1, 1]],
    cost: 0.3,
    turns: true,
    stepped: true,
  }),
  glsl(values, g) {
    const { dimensions, position, period, seed, phase } = latticeArguments(values, g);
    const name = g.use([white1, white2, white3, white4][dimensions - 1], values.hash);
    return `${name}(${position}, ${period}, ${seed}${phase === '0.0' ? '' : `, ${phase}`})`;
  },
  sample(values, { p, out, context }) {
    const { dimensions, frequency, period, hash, seed, turn } = sampledLattice(values, context);
    const index = new Int32Array(dimensions);
    return () => {
      for (let a = 0; a < dimensions; a++) index[a] = wrap(Math.floor(p[a] * frequency[a]), period[a]);
      out[0] = level(hashCell(hash, seed, index), turn);
    };
  },
  filter: fades,
});

/** White noise in 1 to 4 dimensions, in −1..1. For a number per texel, give it the bake's size as `frequency`. */
export const white = builder(kind);

export const whiteNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'noise',
  summary: 'One random number in −1..1 for each cell.',
  examples: () => [2, 1, 3, 4].map((dimensions) => white({ dimensions, frequency: 16 })),
});
