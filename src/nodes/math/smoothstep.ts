import easeChunk from '../../../glsl/math/ease.glsl';
import {
  absolute,
  add,
  callChunk,
  multiply,
  named,
  signOf,
  square,
  squareRoot,
  subtract,
} from '../../filter/expressions.js';
import { withPatches } from '../../filter/rules/patches.js';
import { EASE_VARIANCE, maskVariance } from '../../filter/rules/thresholds.js';
import { code } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { input, live, number } from '../../graph/options.js';
import { perlin } from '../noise/perlin.js';
import { pointwiseKind, pointwiseNode, type Pointwise } from './pointwise.js';
import { ease } from './rise.js';

const options = {
  source: input('The field to threshold.'),
  from: live(number(0, -1e9, 1e9, 'The value that gives 0.')),
  to: live(
    number(
      1,
      -1e9,
      1e9,
      'The value that gives 1. It may lie below `from`; equal to it, it gives a hard step.',
    ),
  ),
};

const node: Pointwise<typeof options> = {
  type: 'smoothstep',
  options,
  apply:
    ({ from, to }) =>
    (x) =>
      ease(x, from, to),
  glsl: ({ from, to }, [x], g) => code`${g.use(easeChunk)}(${x}, ${from}, ${to})`,
  range: () => [0, 1],
  gains: ({ from, to }) => [1.5 / Math.abs(to - from)],
  describe: ({ source, from, to }) => ({ stepped: source.facts.stepped || from === to }),
  filter({ source }, f) {
    const { mean, variance } = f.filtered(source);
    const [from, to] = [f.option((terms) => terms.from), f.option((terms) => terms.to)];
    const width = subtract(to, from);
    // The step widens at both ends by what has faded out of its source.
    const blur = named('blur', multiply(variance, 1 / EASE_VARIANCE));
    const growth = subtract(squareRoot(add(square(width), blur)), absolute(width));
    const margin = named('margin', multiply(growth, multiply(signOf(width), 0.5)));
    const step = named(
      'smoothstep',
      callChunk(easeChunk, ease, mean, subtract(from, margin), add(to, margin)),
    );
    return withPatches(f, { mean: step, variance: maskVariance(step, width, blur) });
  },
};

/** Eases from 0 to 1 as a field goes from one value to another. */
export const smoothstep = builder(pointwiseKind(node), 'source', 'from', 'to');

export const smoothstepNode = /* @__PURE__ */ pointwiseNode(
  node,
  'A soft threshold: eases from 0 to 1 between two values.',
  () => [smoothstep(perlin(), -0.2, 0.2), smoothstep(perlin(), 0.5, -0.5), smoothstep(perlin(), 0.1, 0.1)],
);
