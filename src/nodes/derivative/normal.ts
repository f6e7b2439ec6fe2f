import { constant, divide, multiply } from '../../filter/expressions.js';
import { slopes } from '../../filter/rules/slopes.js';
import { sum, code, product, resize, vector, type Term } from '../../glsl/terms.js';
import { builder, givesVector } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import type { Terms } from '../../graph/option-types.js';
import { input, live, number, perAxis, spread } from '../../graph/options.js';
import { fbm } from '../fractal/fbm.js';
import { octaveNormals } from '../fractal/normals.js';
import { abs } from '../math/abs.js';
import { perlin } from '../noise/perlin.js';
import { normalMakers } from '../normal-makers.js';
import { conventionOption } from '../normals.js';
import { derivativeFacts, stepOption } from './facts.js';

const options = {
  source: input('The height: any scalar field.'),
  strength: perAxis(
    live(
      number(
        0.1,
        -1e3,
        1e3,
        'The height, in UV units, of a value of 1. A list gives one for x and one for y.',
      ),
    ),
  ),
  convention: conventionOption,
  step: stepOption,
};

const kind = nodeKind({
  type: 'normal',
  options,
  moves: true,
  describe({ source, strength, step }, { at }) {
    spread(strength, 2, at('strength'));
    const { cost, stepped } = derivativeFacts(source, at('source'), step);
    return { cost, stepped, content: 'normal', ranges: Array.from({ length: 3 }, () => [-1, 1]) };
  },
  glsl(values, g) {
    const slope = resize(g.gradient(values.source, values.step), g.facts.dimensions || 1, 2);
    return code`normalize(vec3(${slope} * ${vector(slopeFactors(values))}, 1))`;
  },
  sample(values, { out, gradient }) {
    const slope = gradient(values.source, values.step);
    const [red, green] = slopeFactors(values) as number[];
    return () => {
      const x = red * slope[0];
      const y = green * slope[1];
      out[2] = 1 / Math.sqrt(x * x + y * y + 1);
      out[0] = x * out[2];
      out[1] = y * out[2];
    };
  },
  filter(values, f) {
    // The variance is measured at the default strength, and grows with the square of a live one.
    const squaredStrength = (terms: Terms<typeof options>) =>
      slopeFactors(terms)
        .map((each) => product(each, each))
        .reduce(sum);
    const gain = divide(f.option(squaredStrength), squaredStrength(values) as number);
    return slopes(f, multiply(gain, constant([0.5, 0.5, 0])));
  },
});

normalMakers.set(kind.type, octaveNormals);

/** The tangent-space normals of a height field, as unit vectors. Integer files map −1..1 onto 0..max. */
export const normal = givesVector(builder(kind, 'source'));

export const normalNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'derivative',
  summary: 'The tangent-space normal map of any height field, as unit vectors.',
  examples: () => [
    normal(fbm(perlin(), { octaves: 3 })),
    normal(perlin({ dimensions: 3 })),
    normal(abs(perlin({ dimensions: 1 })), { step: 1 / 64 }),
  ],
});

/** What the slopes along x and y are multiplied by to give a normal's x and y, before it is normalised. */
export function slopeFactors({
  strength,
  convention,
}: Pick<Terms<typeof options>, 'strength' | 'convention'>): [Term, Term] {
  const [x, y] = spread(strength, 2);
  return [product(x, -1), convention === 'opengl' ? product(y, -1) : y];
}
