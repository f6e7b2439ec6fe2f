import { seedSum, sum } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { input, live, number, seed } from '../../graph/options.js';
import { perlin } from '../noise/perlin.js';

const options = {
  source: input('The field to vary.'),
  seed: seed('Is added to every seed in the source.'),
  phase: live(number(0, -1e6, 1e6, 'Is added to every phase in the source.')),
};

const kind = nodeKind({
  type: 'variant',
  options,
  moves: true,
  describe: ({ source }) => source.facts,
  glsl({ source, seed, phase }, g) {
    const frame = g.at(1, { seed: seedSum(g.context.seed, seed), phase: sum(g.context.phase, phase) });
    return g.wantsGradient ? g.withGradient(source, frame) : g.value(source, frame);
  },
  sample({ source, seed, phase }, s) {
    const frame = s.at(undefined, { seed: (s.context.seed + seed) | 0, phase: s.context.phase + phase });
    const gradient = s.slope && s.withGradient(source, frame).gradient;
    const value = s.value(source, frame);
    return () => {
      s.out.set(value);
      if (gradient) s.slope?.set(gradient);
    };
  },
});

/** Another take on a whole field: reseeds everything in it, or advances every phase. */
export const variant = builder(kind, 'source');

export const variantNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'domain',
  summary: 'Reseeds everything in a field, or advances every phase in it.',
  examples: () => [variant(perlin({ frequency: 8 }), { seed: 5, phase: 0.25 })],
});
