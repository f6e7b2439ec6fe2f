import { code, sum, vectorType } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { absRange, cornerRange } from '../../graph/intervals.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { live, number } from '../../graph/options.js';
import { perlin } from '../noise/perlin.js';
import { fractalFacts } from './facts.js';
import { filterFoldedFractal } from './folded-filter.js';
import { fractalGlsl } from './glsl.js';
import { fractalOptions } from './options.js';
import { sampleFractal, type Shape } from './reference.js';

const options = {
  ...fractalOptions,
  sharpness: live(number(2, 1, 8, 'The power to which each ridge is raised.')),
};

const ridge = (n: number, sharpness: number) => Math.max(1 - Math.abs(n), 0) ** sharpness;

const kind = nodeKind({
  type: 'ridged',
  options,
  moves: true,
  describe: (values, place) => ({
    ...fractalFacts(
      values,
      place,
      (range) => cornerRange([absRange(range)], (n) => ridge(n, values.sharpness)),
      values.sharpness,
    ),
    smooth: false,
  }),
  glsl: ({ sharpness, ...rest }, g) =>
    fractalGlsl(rest, g, (n) => {
      const type = vectorType(g.facts.ranges.length);
      // Just above 0, because pow(0, 0) is undefined.
      const base = g.let(type, `max(1.0 - abs(${n}), 1e-20)`, 'ridge');
      const lowerPower = sharpness === 2 ? base : code`pow(${base}, ${type}(${sum(sharpness, -1)}))`;
      return [
        `${base} * ${lowerPower}`,
        code`-sign(${n}) * step(abs(${n}), 1.0) * ${sharpness} * ${lowerPower}`,
      ];
    }),
  sample: ({ sharpness, ...rest }, s) => sampleFractal(rest, s, ridgeShape(sharpness)),
  filter: filterFoldedFractal,
});

/** Like `fbm`, over (1 − |n|) ^ sharpness of each octave. In 0..1. */
export const ridged = builder(kind, 'source');

export const ridgedNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'fractal',
  summary: 'fBm of 1 − |n|, sharpened: crests where each octave crosses 0.',
  examples: () => [ridged(perlin()), ridged(perlin({ frequency: [2, 1, 2] }), { octaves: 3 })],
});

export function ridgeShape(sharpness: number): Shape {
  return {
    value: (n) => ridge(n, sharpness),
    derivative: (n) => (Math.abs(n) <= 1 ? -Math.sign(n) * sharpness * ridge(n, sharpness - 1) : 0),
  };
}
