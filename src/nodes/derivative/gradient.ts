import { slopes } from '../../filter/rules/slopes.js';
import { builder, givesField } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { input } from '../../graph/options.js';
import { abs } from '../math/abs.js';
import { perlin } from '../noise/perlin.js';
import { derivativeFacts, stepOption } from './facts.js';

const options = { source: input('A scalar field.'), step: stepOption };

const kind = nodeKind({
  type: 'gradient',
  options,
  moves: true,
  describe({ source, step }, { at }) {
    const { bound, ...facts } = derivativeFacts(source, at('source'), step);
    return {
      ...facts,
      ranges: Array.from({ length: source.facts.dimensions || 1 }, () => [0 - bound, bound]),
    };
  },
  glsl: ({ source, step }, g) => g.gradient(source, step),
  sample({ source, step }, s) {
    const result = s.gradient(source, step);
    return () => s.out.set(result);
  },
  filter: (_, f) => slopes(f),
});

/** The gradient of a scalar field per UV unit, with a channel for each axis. */
export const gradient = givesField(builder(kind, 'source'));

export const gradientNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'derivative',
  summary: 'The gradient of a scalar field per UV unit, with a channel for each axis.',
  examples: () => [
    gradient(perlin()),
    gradient(perlin({ dimensions: 3 })),
    gradient(abs(perlin()), { step: 1 / 64 }),
  ],
});
