import { fail } from '../../error.js';
import { curved } from '../../filter/rules/values.js';
import { code } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { input, live, number } from '../../graph/options.js';
import { perlin } from '../noise/perlin.js';
import { pointwiseKind, pointwiseNode, type Pointwise } from './pointwise.js';

const options = {
  source: input('The field to limit.'),
  min: live(number(0, -1e9, 1e9, 'The lowest value.')),
  max: live(number(1, -1e9, 1e9, 'The highest value.')),
};

const node: Pointwise<typeof options> = {
  type: 'clamp',
  options,
  vectors: true,
  apply:
    ({ min, max }) =>
    (x) =>
      Math.min(Math.max(x, min), max),
  glsl: ({ min, max }, [x]) => code`min(max(${x}, ${min}), ${max})`,
  range: ({ min, max }) => [min, max],
  gains: () => [1],
  describe: ({ min, max }, { at }) =>
    min > max ? fail(at('min'), `${min} is above max, ${max}; swap them`) : {},
  filter: curved,
};

/** Limits a field. Its declared range is `min..max` whatever the source's, so this also sets the range that integer files cover. */
export const clamp = builder(pointwiseKind(node), 'source', 'min', 'max');

export const clampNode = /* @__PURE__ */ pointwiseNode(
  node,
  'Limits a field, and declares `min..max` as its range, which is the range that integer files cover.',
  () => [clamp(perlin(), -0.25, 0.25)],
);
