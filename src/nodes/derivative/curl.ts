import { fail } from '../../error.js';
import { slopes } from '../../filter/rules/slopes.js';
import { seedSum } from '../../glsl/terms.js';
import { builder, givesVector } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { input } from '../../graph/options.js';
import { salt } from '../../hash/salt.js';
import { perlin } from '../noise/perlin.js';
import { derivativeFacts } from './facts.js';

const options = {
  source: input('The potential: a scalar field. In 3D and 4D it is reseeded for each of three axes.'),
};

const kind = nodeKind({
  type: 'curl',
  options,
  moves: true,
  describe({ source }, { at }) {
    const { dimensions, reseeds } = source.facts;
    if (dimensions < 2) fail(at('source'), 'curl needs at least two dimensions; use a 2D source');
    const { bound, ...facts } = derivativeFacts(source, at('source'));
    if (dimensions === 2) return { ...facts, ranges: [0, 1].map(() => [0 - bound, bound]) };
    return {
      ...facts,
      ranges: [0, 1, 2].map(() => [-2 * bound, 2 * bound]),
      cost: 3 * facts.cost,
      reseeds: reseeds + 1,
    };
  },
  glsl({ source }, g) {
    if (g.facts.dimensions === 2) return `${g.gradient(source)}.yx * vec2(1, -1)`;
    const [a, b, c] = [0, 1, 2].map((axis) => {
      const seed = seedSum(g.context.seed, salt(source.facts.reseeds, axis));
      return g.withGradient(source, g.at(1, { seed })).gradient;
    });
    return `vec3(${c}.y - ${b}.z, ${a}.z - ${c}.x, ${b}.x - ${a}.y)`;
  },
  sample({ source }, { out, facts, context, at, gradient, withGradient }) {
    if (facts.dimensions === 2) {
      const slope = gradient(source);
      return () => {
        out[0] = slope[1];
        out[1] = -slope[0];
      };
    }
    const [a, b, c] = [0, 1, 2].map((axis) => {
      const seed = (context.seed + salt(source.facts.reseeds, axis)) | 0;
      return withGradient(source, at(undefined, { seed })).gradient;
    });
    return () => {
      out[0] = c[1] - b[2];
      out[1] = a[2] - c[0];
      out[2] = b[0] - a[1];
    };
  },
  filter: (_, f) => slopes(f),
});

/** A flow without sources or sinks: two channels in 2D, three in 3D and 4D. */
export const curl = givesVector(builder(kind, 'source'));

export const curlNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'derivative',
  summary: 'A flow without sources or sinks, for `warp` or for particles.',
  examples: () => [2, 3, 4].map((dimensions) => curl(perlin({ dimensions }))),
});
