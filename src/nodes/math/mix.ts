import type { Expression } from '../../filter/derived.js';
import { add, multiply, square, subtract } from '../../filter/expressions.js';
import { linear } from '../../filter/rules/values.js';
import { builder } from '../../graph/builder.js';
import { hull, magnitude } from '../../graph/facts.js';
import { perlin } from '../noise/perlin.js';
import { value } from '../noise/value.js';
import { operand } from './operand.js';
import { pointwiseKind, pointwiseNode, type Pointwise } from './pointwise.js';
import { smoothstep } from './smoothstep.js';

const options = {
  source: operand('The field where `by` is 0.'),
  with: operand('The field where `by` is 1.'),
  by: operand('The blend. As in GLSL it is not clamped.', 0.5),
};

const node: Pointwise<typeof options> = {
  type: 'mix',
  options,
  vectors: true,
  apply: () => (a, b, t) => a * (1 - t) + b * t,
  glsl: (_, [a, b, t]) => `mix(${a}, ${b}, ${t})`,
  gains(_, [a, b, t]) {
    const [low, high] = hull([...a.ranges, ...b.ranges].flat());
    return [magnitude(t.ranges.map(([from, to]) => [1 - to, 1 - from])), magnitude(t.ranges), high - low];
  },
  filter: linear((means, variances) => {
    const weighted = (variance: Expression, weight: Expression) =>
      multiply(variance, add(square(weight), variances.by));
    const sides = add(weighted(variances.source, subtract(1, means.by)), weighted(variances.with, means.by));
    return add(sides, multiply(variances.by, square(subtract(means.with, means.source))));
  }),
};

/** Blends two fields or colours by a third field or a number. */
export const mix = builder(pointwiseKind(node), 'source', 'with', 'by');

export const mixNode = /* @__PURE__ */ pointwiseNode(node, 'Blends two fields or colours by a third.', () => [
  mix(value({ frequency: 16 }), perlin({ frequency: 2 }), smoothstep(perlin({ frequency: 3 }), -0.3, 0.3)),
  mix('#203050', '#f0d8a0', smoothstep(perlin(), -1, 1)),
]);
