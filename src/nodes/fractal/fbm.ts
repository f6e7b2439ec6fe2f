import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { perlin } from '../noise/perlin.js';
import { fractalFacts } from './facts.js';
import { filterFractal } from './filter.js';
import { fractalGlsl } from './glsl.js';
import { fractalOptions } from './options.js';
import { sampleFractal } from './reference.js';

const kind = nodeKind({
  type: 'fbm',
  options: fractalOptions,
  moves: true,
  describe: (options, place) => fractalFacts(options, place, (range) => range),
  glsl: (options, g) => fractalGlsl(options, g, (n) => [n, 1]),
  sample: (options, s) => sampleFractal(options, s, { value: (n) => n, derivative: () => 1 }),
  filter: filterFractal,
});

/** Fractional Brownian motion: ever finer and weaker octaves of any field. It keeps the source's range. */
export const fbm = builder(kind, 'source');

export const fbmNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'fractal',
  summary: 'The weighted mean of ever finer octaves of a field, each with its own seed.',
  examples: () => [
    fbm(perlin(), { octaves: 5 }),
    fbm(perlin({ frequency: [2, 3, 1] }), { octaves: 3, shift: 0.2 }),
    fbm(perlin({ frequency: [2] }), { octaves: 3 }),
    fbm(fbm(perlin({ frequency: 1 }), { octaves: 5 }), { octaves: 2, rotation: 'right' }),
  ],
});
