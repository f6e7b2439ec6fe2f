import smoothMinChunk from '../../../glsl/math/smooth-min.glsl';
import { curved } from '../../filter/rules/values.js';
import { code } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { live, number } from '../../graph/options.js';
import { perlin } from '../noise/perlin.js';
import { operand } from './operand.js';
import { pointwiseKind, pointwiseNode, type Pointwise } from './pointwise.js';

const options = {
  source: operand('The first field.'),
  with: operand('The second field, or a constant.'),
  smooth: live(number(0, 0, 1e6, 'Rounds the crease where the two are less than this apart.')),
};

const lower: Pointwise<typeof options> = {
  type: 'min',
  options,
  apply:
    ({ smooth }) =>
    (a, b) =>
      smoothMin(a, b, smooth),
  glsl: ({ smooth }, [a, b], g) =>
    smooth ? code`${g.use(smoothMinChunk)}(${a}, ${b}, ${smooth})` : `min(${a}, ${b})`,
  gains: (_, [a, b]) => (a.steepness > b.steepness ? [1, 0] : [0, 1]),
  filter: curved,
};

const upper: Pointwise<typeof options> = {
  ...lower,
  type: 'max',
  apply:
    ({ smooth }) =>
    (a, b) =>
      -smoothMin(-a, -b, smooth),
  glsl: ({ smooth }, [a, b], g) =>
    smooth ? code`-${g.use(smoothMinChunk)}(-${a}, -${b}, ${smooth})` : `max(${a}, ${b})`,
};

/** The lower of two fields. */
export const min = builder(pointwiseKind(lower), 'source', 'with');
/** The higher of two fields. */
export const max = builder(pointwiseKind(upper), 'source', 'with');

export const minNode = /* @__PURE__ */ pointwiseNode(
  lower,
  'The lower of two fields, with a sharp or a rounded crease.',
  () => [min(perlin(), perlin({ seed: 1 })), min(perlin(), [-0.25, 0.25], { smooth: 0.3 })],
);

export const maxNode = /* @__PURE__ */ pointwiseNode(
  upper,
  'The higher of two fields, with a sharp or a rounded crease.',
  () => [max(perlin(), perlin({ seed: 1 })), max(perlin(), -0.25, { smooth: 0.3 })],
);

/** The minimum, rounded where the two are less than `width` apart: `glsl/math/smooth-min.glsl`. */
export function smoothMin(a: number, b: number, width: number): number {
  const overlap = Math.max(width - Math.abs(a - b), 0);
  const dip = overlap > 0 ? (overlap * overlap) / (4 * width) : 0;
  return Math.min(a, b) - dip;
}
