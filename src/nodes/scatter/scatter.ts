import { fadesLive } from '../../filter/rules/live-mean.js';
import { builder, givesField } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { ramp } from '../color/ramp.js';
import { remap } from '../math/remap.js';
import { perlin } from '../noise/perlin.js';
import { coordinate } from '../shape/coordinate.js';
import { shape } from '../shape/shape.js';
import { scatterFacts, searchCost } from './facts.js';
import { scatterGlsl } from './glsl.js';
import { pileKey, showsTopCopy } from './inputs.js';
import { scatterOptions } from './options.js';
import { sampleScatter } from './reference.js';

const kind = nodeKind({
  type: 'scatter',
  options: scatterOptions,
  moves: true,
  jumps: () => true,
  describe: scatterFacts,
  shares: (options) => (showsTopCopy(options) ? [[pileKey(options), searchCost(options)]] : []),
  glsl: scatterGlsl,
  sample: sampleScatter,
  filter: fadesLive,
});

/** Strews copies of a field over the tile, each with a random place, angle, size and value. */
export const scatter = givesField(builder(kind, 'source'));

export const scatterNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'domain',
  summary: 'Strews copies of a field over the tile, each with a random place, angle, size and value.',
  examples: () => [
    scatter(shape('star', { output: 'height' }), {
      frequency: 5,
      size: 1.4,
      sizeJitter: 0.5,
      angleJitter: 180,
    }),
    scatter(ramp(coordinate('z'), ['#c33', '#fc6']), {
      height: shape('circle', { output: 'height' }),
      frequency: [3, 4],
      density: remap(perlin({ frequency: 2 }), [0.2, 1.2]),
      valueJitter: 0.5,
    }),
  ],
});
