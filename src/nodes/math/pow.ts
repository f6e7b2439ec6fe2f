import signedPow from '../../../glsl/math/signed-pow.glsl';
import { curved } from '../../filter/rules/values.js';
import { code } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { magnitude } from '../../graph/facts.js';
import { input, live, number } from '../../graph/options.js';
import { value } from '../noise/value.js';
import { pointwiseKind, pointwiseNode, type Pointwise } from './pointwise.js';

const options = {
  source: input('The base.'),
  exponent: live(number(2, 0.05, 64, 'The power of the absolute value; the sign is kept.')),
};

const node: Pointwise<typeof options> = {
  type: 'pow',
  options,
  apply:
    ({ exponent }) =>
    (x) =>
      Math.sign(x) * Math.abs(x) ** exponent,
  glsl: ({ exponent }, [x], g) => code`${g.use(signedPow)}(${x}, ${exponent})`,
  gains: ({ exponent }, [x]) => [exponent < 1 ? Infinity : exponent * magnitude(x.ranges) ** (exponent - 1)],
  filter: curved,
};

/** Raises a field to a power and keeps its sign. */
export const pow = builder(pointwiseKind(node), 'source', 'exponent');

export const powNode = /* @__PURE__ */ pointwiseNode(node, 'A power that keeps the sign.', () => [
  pow(value({ frequency: 8 }), 3),
]);
