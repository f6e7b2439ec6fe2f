import riseChunk from '../../../glsl/math/rise.glsl';
import signedPowChunk from '../../../glsl/math/signed-pow.glsl';
import { curved } from '../../filter/rules/values.js';
import { code, quotient } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import type { GraphNode } from '../../graph/kind.js';
import { input, live, number, optional } from '../../graph/options.js';
import type { Range } from '../../image/image.js';
import { bounds } from '../math/bounds.js';
import { pointwiseKind, pointwiseNode, type Pointwise } from '../math/pointwise.js';
import { rise } from '../math/rise.js';
import { perlin } from '../noise/perlin.js';
import { ramp } from './ramp.js';
import { isEncoded, spaceOption, workingSpace } from './space.js';

const options = {
  source: input('The field to adjust. A colour keeps its alpha.'),
  from: optional(
    bounds(
      undefined,
      'The black point and the white point, beyond which values are clipped. ' +
        'By default the source’s declared range, or 0..1 for a colour.',
    ),
  ),
  gamma: live(number(1, 0.1, 10, 'Above 1 it lightens the middle tones, and below 1 it darkens them.')),
  to: bounds([0, 1], 'What black and white become. `[1, 0]` inverts.'),
  space: spaceOption,
};

const node: Pointwise<typeof options> = {
  type: 'levels',
  options,
  apply({ source, from, gamma, to, space }, channel) {
    if (isAlpha(source, channel)) return (x) => x;
    const [black, white] = from ?? wholeRange(source, channel);
    const adjust = (x: number) => to[0] + (to[1] - to[0]) * rise(x, black, white) ** (1 / gamma);
    if (!isEncoded(source.facts, space)) return adjust;
    const { enter, leave } = workingSpace(source.facts, space);
    return (x) => leave(adjust(enter(x)));
  },
  glsl({ source, from, gamma, to, space }, [x], g, channel) {
    if (isAlpha(source, channel)) return x;
    const [black, white] = from ?? wholeRange(source, channel);
    const adjust = (value: string) => {
      const share = code`${g.use(riseChunk)}(${value}, ${black}, ${white})`;
      const curved = gamma === 1 ? share : code`${g.use(signedPowChunk)}(${share}, ${quotient(1, gamma)})`;
      return code`mix(${to[0]}, ${to[1]}, ${curved})`;
    };
    if (!isEncoded(source.facts, space)) return adjust(x);
    const { enterGlsl, leaveGlsl } = workingSpace(source.facts, space);
    const encoded = `${enterGlsl(`vec3(${x})`, g)}.x`;
    return `${leaveGlsl(`vec3(${adjust(encoded)})`, g)}.x`;
  },
  gains({ source, from, gamma, to }) {
    if (gamma > 1 || source.facts.content === 'color') return [Infinity];
    const widths = (from ? [from] : source.declared).map(([black, white]) => Math.abs(white - black));
    return [Math.abs(to[1] - to[0]) / gamma / Math.min(...widths)];
  },
  describe: ({ source, from }) => ({ stepped: source.facts.stepped || (!!from && from[0] === from[1]) }),
  filter: curved,
};

/** Sets a field's black point, white point and gamma, as the levels of a paint program do. */
export const levels = builder(pointwiseKind(node), 'source');

export const levelsNode = /* @__PURE__ */ pointwiseNode(
  node,
  'Sets the black point, the white point and the gamma: contrast, brightness and inversion.',
  () => [
    levels(perlin(), { from: [-0.4, 0.6], gamma: 0.6 }),
    levels(ramp(perlin(), ['#2468', '#c84']), { from: [0.1, 0.9], gamma: 1.4, to: [0.9, 0.1] }),
  ],
);

function isAlpha({ facts }: GraphNode, channel: number): boolean {
  return facts.content === 'color' && channel === 3;
}

function wholeRange({ facts, declared }: GraphNode, channel: number): Range {
  return facts.content === 'color' ? [0, 1] : declared[channel];
}
