import { curved } from '../../filter/rules/values.js';
import { builder } from '../../graph/builder.js';
import { absRange } from '../../graph/intervals.js';
import { input } from '../../graph/options.js';
import { perlin } from '../noise/perlin.js';
import { pointwiseKind, pointwiseNode, type Pointwise } from './pointwise.js';

const options = { source: input('The field to fold.') };

const node: Pointwise<typeof options> = {
  type: 'abs',
  options,
  vectors: true,
  apply: () => Math.abs,
  glsl: (_, [x]) => `abs(${x})`,
  range: (_, [x]) => absRange(x),
  gains: () => [1],
  filter: curved,
};

/** The absolute value of a field. */
export const abs = builder(pointwiseKind(node), 'source');

export const absNode = /* @__PURE__ */ pointwiseNode(node, 'The absolute value.', () => [abs(perlin())]);
