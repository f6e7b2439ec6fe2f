import chunk from '../../../glsl/pattern/waves.glsl';
import { fades } from '../../filter/rules/fades.js';
import { softens } from '../../filter/rules/softens.js';
import { float, sum } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { choice } from '../../graph/options.js';
import { ownPhase } from '../phase.js';
import { maskFacts } from './grid.js';
import { soften } from './reference.js';
import { across, acrossGlsl, stripeFacts, stripeOptions, stripesOf } from './stripes.js';

/** In the order that `glsl/pattern/waves.glsl` numbers them. */
const SHAPES = ['sine', 'triangle', 'saw'] as const;

const options = {
  ...stripeOptions(),
  shape: choice(SHAPES, 'The profile of a wave. Only the drop of `saw` needs `softness`.'),
  phase: ownPhase('Moves the waves against their direction, and loops after 1.'),
};

const kind = nodeKind({
  type: 'waves',
  options,
  describe({ shape, softness, ...rest }, place) {
    const stripes = stripeFacts(rest, place);
    const profile =
      shape === 'saw'
        ? maskFacts(softness, stripes.cells)
        : { steepness: (shape === 'sine' ? Math.PI : 2) * stripes.cells, smooth: shape === 'sine' };
    return { ...stripes, ranges: [[0, 1]], ...profile, cost: 0.3, turns: true };
  },
  glsl(values, g) {
    const phase = sum(values.phase, g.context.phase);
    // The phase is reduced to its fraction before it is added, so that a large one costs the position no precision.
    const position = sum(
      acrossGlsl(stripesOf(values), g),
      typeof phase === 'number' ? phase % 1 : `fract(${phase})`,
    );
    return `${g.use(chunk)}(${position}, ${SHAPES.indexOf(values.shape)}, ${float(values.softness)})`;
  },
  sample(values, { p, out, context }) {
    const stripes = stripesOf(values);
    const profile = profiles[values.shape];
    const phase = (values.phase + context.phase) % 1;
    return () => {
      out[0] = profile(across(stripes, p) + phase, values.softness);
    };
  },
  filter(values, f) {
    const faded = fades(values, f);
    // The drop of a saw softens like the edge of a mask, but the rest of it is no mask.
    const softened = values.shape === 'saw' ? softens(values, f) : undefined;
    return faded && softened ? { ...faded, mean: softened.mean } : faded;
  },
});

/** Sine, triangle or saw waves in 0..1, along any whole-number direction in 1 to 4 dimensions. */
export const waves = builder(kind);

export const wavesNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'pattern',
  summary: 'Sine, triangle or saw waves along any whole-number direction.',
  examples: () => [
    waves({ frequency: 2, direction: [2, 1] }),
    waves({ frequency: 1, shape: 'saw', direction: [1, -2, 1], softness: 0.2 }),
    waves({ shape: 'triangle', direction: [1] }),
  ],
});

const profiles = {
  sine: (t: number) => 0.5 + 0.5 * Math.sin(2 * Math.PI * t),
  triangle: (t: number) => 2 * Math.abs(t + 0.25 - Math.floor(t + 0.75)),
  saw(t: number, softness: number) {
    const f = t - Math.floor(t + 0.5);
    return f + 1 - soften(f, softness);
  },
};
