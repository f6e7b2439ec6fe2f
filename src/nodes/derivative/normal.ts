import { code, product, resize, vector } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { choice, input, live, number } from '../../graph/options.js';
import { fbm } from '../fractal/fbm.js';
import { abs } from '../math/abs.js';
import { perlin } from '../noise/perlin.js';
import { derivativeFacts, stepOption } from './facts.js';

const options = {
  source: input('The height: any scalar field.'),
  strength: live(number(0.1, -1e3, 1e3, 'The height, in UV units, of a value of 1.')),
  convention: choice(['opengl', 'directx'], 'Whether green points up (towards higher v) or down.'),
  step: stepOption,
};

const kind = nodeKind({
  type: 'normal',
  options,
  moves: true,
  describe({ source, step }, { at }) {
    const { cost, stepped } = derivativeFacts(source, at('source'), step);
    return { cost, stepped, content: 'normal', ranges: Array.from({ length: 3 }, () => [-1, 1]) };
  },
  glsl({ source, strength, convention, step }, g) {
    const rise = resize(g.gradient(source, step), g.facts.dimensions || 1, 2);
    const lean = vector([product(strength, -1), convention === 'opengl' ? product(strength, -1) : strength]);
    return code`normalize(vec3(${rise} * ${lean}, 1))`;
  },
  sample({ source, strength, convention, step }, { out, gradient }) {
    const rise = gradient(source, step);
    const green = convention === 'opengl' ? -strength : strength;
    return () => {
      const x = -strength * rise[0];
      const y = green * rise[1];
      out[2] = 1 / Math.sqrt(x * x + y * y + 1);
      out[0] = x * out[2];
      out[1] = y * out[2];
    };
  },
});

/** The tangent-space normals of a height field, as unit vectors. Integer files map −1..1 onto 0..max. */
export const normal = builder(kind, 'source');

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
