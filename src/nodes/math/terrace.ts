import terraceChunk from '../../../glsl/math/terrace.glsl';
import { shiftWithinRange } from '../../filter/calibrate.js';
import { copyOf } from '../../filter/copy.js';
import type { Expression } from '../../filter/derived.js';
import {
  add,
  callChunk,
  divide,
  min,
  multiply,
  named,
  square,
  squareRoot,
  subtract,
} from '../../filter/expressions.js';
import { fadeTo, keptShare } from '../../filter/rules/fades.js';
import { withPatches } from '../../filter/rules/patches.js';
import { EASE_VARIANCE } from '../../filter/rules/thresholds.js';
import { code, type Term } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import type { GraphNode } from '../../graph/kind.js';
import { input, live, number } from '../../graph/options.js';
import { subgraphOf } from '../../graph/walk.js';
import { isPeriodic } from '../../graph/wrap-params.js';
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
  // Rounding can take the source just past an end of its range, which would put the result a whole step outside its
  // own. So both back ends keep the result between the values at those ends.
  apply({ source, steps, softness }, channel) {
    const [low, high] = source.facts.ranges[channel].map((end) => stepped(end, steps, softness));
    return (x) => Math.min(Math.max(stepped(x, steps, softness), low), high);
  },
  glsl({ source, steps, softness }, [x], g, channel) {
    const call = (value: Term) => code`${g.use(terraceChunk)}(${value}, ${steps}, ${softness})`;
    if (!hasFixedRange(source)) return call(x);
    const [low, high] = source.declared[channel].map((end) =>
      typeof steps === 'number' && typeof softness === 'number' ? stepped(end, steps, softness) : call(end),
    );
    return code`clamp(${call(x)}, ${low}, ${high})`;
  },
  gains: ({ softness }) => [1.5 / softness],
  describe: ({ source, softness }) => ({ stepped: source.facts.stepped || !softness }),
  filter({ source }, f) {
    const { mean, variance } = f.filtered(source);
    const [steps, softness] = [f.option((terms) => terms.steps), f.option((terms) => terms.softness)];
    // The risers widen about their middles until they meet. Then what is left of the steps fades into a slope.
    const blur = named('blur', multiply(variance, multiply(square(steps), 1 / EASE_VARIANCE)));
    const widened = named('softness', min(squareRoot(add(square(softness), blur)), 1));
    const behind = (share: Expression) =>
      subtract(mean, divide(subtract(share, softness), multiply(steps, 2)));
    const softened = callChunk(terraceChunk, stepped, behind(widened), steps, widened);
    const plain = copyOf(f.node, { source: mean });
    const shift = subtract(fadeTo(behind(1), softened, keptShare(blur, 1.2)), plain);
    return withPatches(f, { mean: shiftWithinRange(f.node, plain, shift), variance });
  },
};

/** Rounds a field down to steps, with hard or soft risers. */
export const terrace = builder(pointwiseKind(node), 'source', 'steps');

export const terraceNode = /* @__PURE__ */ pointwiseNode(
  node,
  'Rounds values down to steps, with hard or soft risers.',
  () => [terrace(perlin({ frequency: 3 })), terrace(perlin(), { steps: 2.5, softness: 0.5 })],
);

/** The CPU reference of `glsl/math/terrace.glsl`. */
function stepped(x: number, steps: number, softness: number): number {
  const level = Math.floor(x * steps);
  return (level + ease(x * steps - level, 1 - softness, 1)) / steps;
}

/** Whether no live parameter can change a field's range. Seeds, phases and translations never do. */
function hasFixedRange(node: GraphNode): boolean {
  const liveOptions = subgraphOf(node).flatMap((each) =>
    Object.keys(each.live).map((name) => each.kind.options[name]),
  );
  return liveOptions.every((option) => option.kind === 'seed' || isPeriodic(option));
}
