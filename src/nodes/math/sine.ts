import circle from '../../../glsl/math/circle.glsl';
import { float, product, sum } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { input, live, number } from '../../graph/options.js';
import { perlin } from '../noise/perlin.js';
import { ownPhase } from '../phase.js';
import { pointwiseKind, pointwiseNode, type Pointwise } from './pointwise.js';

const options = {
  source: input('The field that gives the angle.'),
  frequency: live(number(1, -1e4, 1e4, 'Waves for each unit of value.')),
  phase: ownPhase('Moves the waves, and loops after 1.'),
};

const node: Pointwise<typeof options> = {
  type: 'sine',
  options,
  apply:
    ({ frequency, phase }, _, context) =>
    (x) =>
      Math.sin(2 * Math.PI * (x * frequency + ((phase + context.phase) % 1))),
  glsl({ frequency, phase }, [x], g) {
    const total = sum(phase, g.context.phase);
    const start = typeof total === 'number' ? total % 1 : `fract(${total})`;
    return `${g.use(circle)}(${float(sum(product(x, frequency), start))}).y`;
  },
  range: () => [-1, 1],
  gains: ({ frequency }) => [2 * Math.PI * Math.abs(frequency)],
  describe: () => ({ turns: true }),
};

/** sin(2π (frequency · source + phase)): veins, rings and contour lines. */
export const sine = builder(pointwiseKind(node), 'source', 'frequency');

export const sineNode = /* @__PURE__ */ pointwiseNode(
  node,
  'The sine of a field: veins, rings and contour lines.',
  () => [sine(perlin({ frequency: 2 }), 2)],
);
