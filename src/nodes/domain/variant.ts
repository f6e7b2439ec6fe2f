import { moved } from '../../filter/rules/moves.js';
import { seedSum, sum, type Term } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import type { Context } from '../../graph/context.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { boolean, input, seed } from '../../graph/options.js';
import { scalesPeriods } from '../../graph/wrap-params.js';
import { untiledAxis } from '../noise/lattice.js';
import { perlin } from '../noise/perlin.js';
import { sourcePhase } from '../phase.js';

const options = {
  source: scalesPeriods(input('The field to vary.'), ({ tiling }: { tiling: boolean }) =>
    tiling ? 1 : Infinity,
  ),
  seed: seed('Is added to every seed in the source.'),
  phase: sourcePhase('Is added to every phase in the source.'),
  tiling: boolean(true, 'If false, no noise and no random cell in the source repeats.'),
};

const kind = nodeKind({
  type: 'variant',
  options,
  moves: true,
  describe({ source: { facts }, tiling }, { at }) {
    if (tiling) return facts;
    // An axis along which the source is constant stays so.
    return { ...facts, axes: facts.axes.map((axis) => (axis.period ? untiledAxis(at) : axis)) };
  },
  glsl(values, g) {
    const frame = g.at(1, variantContext(values, g.context));
    return g.wantsGradient ? g.withGradient(values.source, frame) : g.value(values.source, frame);
  },
  sample(values, s) {
    const frame = s.at(undefined, variantContext(values, s.context));
    const gradient = s.slope && s.withGradient(values.source, frame).gradient;
    const value = s.value(values.source, frame);
    return () => {
      s.out.set(value);
      if (gradient) s.slope?.set(gradient);
    };
  },
  filter: ({ tiling }, f) => moved(f, { reseeded: !tiling }),
});

/** Another version of a whole field: with other seeds, at another phase, or endless instead of tiling. */
export const variant = builder(kind, 'source');

export const variantNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'domain',
  summary: 'Reseeds everything in a field, advances every phase in it, or keeps it from repeating.',
  examples: () => [variant(perlin({ frequency: 8 }), { seed: 5, phase: 0.25 })],
});

/** The context that a variant hands down to its source. */
export function variantContext<T extends Term>(
  { seed, phase, tiling }: { readonly seed: T; readonly phase: T; readonly tiling: boolean },
  above: Context<T>,
): Context<T> {
  return {
    ...above,
    seed: seedSum(above.seed, seed) as T,
    phase: sum(above.phase, phase) as T,
    ...(!tiling && { endless: true }),
  };
}
