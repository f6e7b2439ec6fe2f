import circle from '../../../glsl/math/circle.glsl';
import { copyOf } from '../../filter/copy.js';
import { builtIn, multiply, named, square, subtract } from '../../filter/expressions.js';
import { withPatches } from '../../filter/rules/patches.js';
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
  filter({ source }, f) {
    const { mean, variance } = f.filtered(source);
    // The mean of a sine over normally distributed angles is the sine of their mean, times exp(−variance / 2).
    const radians = multiply(
      f.option((terms) => terms.frequency),
      2 * Math.PI,
    );
    const kept = named('kept', builtIn('exp', Math.exp, multiply(variance, multiply(square(radians), -0.5))));
    return withPatches(f, {
      mean: multiply(copyOf(f.node, { source: mean }), kept),
      variance: multiply(subtract(1, square(kept)), 0.5),
    });
  },
};

/** sin(2π (frequency · source + phase)): veins, rings and contour lines. */
export const sine = builder(pointwiseKind(node), 'source', 'frequency');

export const sineNode = /* @__PURE__ */ pointwiseNode(
  node,
  'The sine of a field: veins, rings and contour lines.',
  () => [sine(perlin({ frequency: 2 }), 2)],
);
