import { builder } from '../../graph/builder.js';
import { absRange } from '../../graph/intervals.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { perlin } from '../noise/perlin.js';
import { fractalFacts } from './facts.js';
import { filterFoldedFractal } from './folded-filter.js';
import { fractalGlsl } from './glsl.js';
import { fractalOptions } from './options.js';
import { sampleFractal } from './reference.js';

const kind = nodeKind({
  type: 'turbulence',
  options: fractalOptions,
  moves: true,
  describe: (options, place) => ({ ...fractalFacts(options, place, absRange), smooth: false }),
  glsl: (options, g) => fractalGlsl(options, g, (n) => [`abs(${n})`, `sign(${n})`]),
  sample: (options, s) => sampleFractal(options, s, { value: Math.abs, derivative: Math.sign }),
  filter: filterFoldedFractal,
});

/** Like `fbm`, over the absolute value of each octave. */
export const turbulence = builder(kind, 'source');

export const turbulenceNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'fractal',
  summary: 'fBm of each octave’s absolute value: billows with creases between them.',
  examples: () => [turbulence(perlin()), turbulence(perlin({ frequency: [2, 1, 2] }), { octaves: 3 })],
});
