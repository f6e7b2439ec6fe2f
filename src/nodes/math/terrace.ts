import terraceChunk from '../../../glsl/math/terrace.glsl';
import { code } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { input, live, number } from '../../graph/options.js';
import { perlin } from '../noise/perlin.js';
import { pointwiseKind, pointwiseNode, type Pointwise } from './pointwise.js';
import { ease } from './rise.js';

const options = {
  source: input('The field to cut into steps.'),
  steps: live(number(4, 1e-3, 1e4, 'Steps for each unit of value.')),
  softness: live(number(0, 0, 1, 'The share of each step over which it climbs to the next.')),
};

const node: Pointwise<typeof options> = {
  type: 'terrace',
  options,
  apply:
    ({ steps, softness }) =>
    (x) => {
      const level = Math.floor(x * steps);
      return (level + ease(x * steps - level, 1 - softness, 1)) / steps;
    },
  glsl: ({ steps, softness }, [x], g) => code`${g.use(terraceChunk)}(${x}, ${steps}, ${softness})`,
  gains: ({ softness }) => [1.5 / softness],
  describe: ({ source, softness }) => ({ stepped: source.facts.stepped || !softness }),
};

/** Rounds a field down to steps, with hard or soft risers. */
export const terrace = builder(pointwiseKind(node), 'source', 'steps');

export const terraceNode = /* @__PURE__ */ pointwiseNode(
  node,
  'Rounds values down to steps, with hard or soft risers.',
  () => [terrace(perlin({ frequency: 3 })), terrace(perlin(), { steps: 2.5, softness: 0.5 })],
);
