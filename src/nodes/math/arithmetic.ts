import { add as plus, multiply as times, square } from '../../filter/expressions.js';
import { sums } from '../../filter/rules/sums.js';
import { linear } from '../../filter/rules/values.js';
import { builder, type Widest } from '../../graph/builder.js';
import { magnitude } from '../../graph/facts.js';
import type { Field } from '../../graph/field.js';
import { perlin } from '../noise/perlin.js';
import { value } from '../noise/value.js';
import { operand, type Operand } from './operand.js';
import { pointwiseKind, pointwiseNode, type Pointwise } from './pointwise.js';

const options = { source: operand('The first field.'), with: operand('The second field, or a constant.') };

type Binary = Pointwise<typeof options>;

const sum: Binary = {
  type: 'add',
  options,
  vectors: true,
  apply: () => (a, b) => a + b,
  glsl: (_, [a, b]) => `${a} + ${b}`,
  gains: () => [1, 1],
  filter: sums,
};

const difference: Binary = {
  ...sum,
  type: 'subtract',
  apply: () => (a, b) => a - b,
  glsl: (_, [a, b]) => `${a} - ${b}`,
};

const product: Binary = {
  ...sum,
  type: 'multiply',
  apply: () => (a, b) => a * b,
  glsl: (_, [a, b]) => `${a} * ${b}`,
  gains: (_, [a, b]) => [magnitude(b.ranges), magnitude(a.ranges)],
  filter: linear((means, variances) =>
    plus(
      times(variances.source, plus(square(means.with), variances.with)),
      times(variances.with, square(means.source)),
    ),
  ),
};

/** The sum of two or more fields or constants. */
export const add = chained(sum);
/** The first field less the others. */
export const subtract = chained(difference);
/** The product of two or more fields or constants. */
export const multiply = chained(product);

const examples = (build: typeof add) => () => [
  build(perlin({ frequency: 3 }), value({ frequency: 12 })),
  build(perlin({ dimensions: 3 }), perlin({ dimensions: 1 }), [0.5, -2]),
  build('#c8743c', value()),
];

export const addNode = /* @__PURE__ */ pointwiseNode(
  sum,
  'The sum of two fields.',
  /* @__PURE__ */ examples(add),
);
export const subtractNode = /* @__PURE__ */ pointwiseNode(
  difference,
  'The first field less the second.',
  /* @__PURE__ */ examples(subtract),
);
export const multiplyNode = /* @__PURE__ */ pointwiseNode(
  product,
  'The product of two fields.',
  /* @__PURE__ */ examples(multiply),
);

/** Takes any number of operands. The type of the result follows from the first two. */
type Chained = <const A extends Operand, const B extends Operand>(
  a: A,
  b: B,
  ...rest: Operand[]
) => Widest<A, B>;

/** A builder that joins its operands from the left. */
function chained(node: Binary): Chained {
  const build = builder(pointwiseKind(node), 'source', 'with');
  const join = (a: Operand, b: Operand, ...rest: Operand[]) =>
    rest.reduce<Field>((total, next) => build(total, next), build(a, b));
  return join as Chained;
}
