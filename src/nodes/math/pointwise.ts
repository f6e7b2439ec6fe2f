import { fail } from '../../error.js';
import { vector } from '../../glsl/terms.js';
import type { Context } from '../../graph/context.js';
import { hull, inherit, type Facts } from '../../graph/facts.js';
import type { Field } from '../../graph/field.js';
import { cornerRange } from '../../graph/intervals.js';
import {
  nodeType,
  type GlslScope,
  type GraphNode,
  type NodeKind,
  type NodeType,
  type Place,
} from '../../graph/kind.js';
import type { Options, Terms, Values } from '../../graph/option-types.js';
import type { Range } from '../../image/image.js';

/** The function of a pointwise node. It gets one channel of each input, in the order of the options. */
export type Apply = (a: number, b: number, c: number) => number;

/** A node that works on each channel of its inputs by itself. An input with one channel serves them all. */
export interface Pointwise<O extends Options> {
  readonly type: string;
  readonly options: O;
  apply(options: Values<O>, channel: number, context: Context): Apply;
  /** `inputs` are float expressions. */
  glsl(options: Terms<O>, inputs: readonly string[], g: GlslScope, channel: number): string;
  /** Whether that expression is right for vectors too. If not, it is written out for each channel. */
  readonly vectors?: boolean;
  /** One channel's range. By default, that of the values at the ends of the inputs' ranges. */
  range?(options: Values<O>, inputs: readonly Range[]): Range;
  /** For each input, the largest factor by which the node can multiply its slope. */
  gains(options: Values<O>, inputs: readonly Facts[]): readonly number[];
  readonly filter?: NodeKind<O>['filter'];
  /** Further checks and facts. */
  describe?(options: Values<O>, place: Place): Partial<Facts>;
}

export interface PointwiseNode<O extends Options = Options> extends NodeType<O> {
  /** For fast paths, which apply it to whole rows. */
  readonly pointwise: Pointwise<O>;
}

export function pointwiseKind<O extends Options>(node: Pointwise<O>): NodeKind<O> {
  return {
    type: node.type,
    options: node.options,
    filter: node.filter,
    describe: (options, place) => ({
      ...node.describe?.(options, place),
      ...pointwiseFacts(node, options, place),
    }),
    glsl(options, g) {
      const inputs = inputsOf(node, options).map(([, input]) => ({
        value: g.value(input),
        isVector: input.facts.ranges.length > 1,
      }));
      const channels = g.facts.ranges;
      if (node.vectors && channels.length > 1) {
        return node.glsl(
          options,
          inputs.map(({ value, isVector }) => (isVector ? value : `vec${channels.length}(${value})`)),
          g,
          0,
        );
      }
      const component = (i: number) =>
        inputs.map(({ value, isVector }) => (isVector ? `${value}.${'xyzw'[i]}` : value));
      return vector(channels.map((_, i) => node.glsl(options, component(i), g, i)));
    },
    sample(options, s) {
      const inputs = inputsOf(node, options).map(([, input]) => ({
        value: s.value(input),
        stride: input.facts.ranges.length > 1 ? 1 : 0,
      }));
      const [a, b = a, c = a] = inputs;
      const functions = s.facts.ranges.map((_, channel) => node.apply(options, channel, s.context));
      return () => {
        for (let i = 0; i < functions.length; i++) {
          s.out[i] = functions[i](a.value[i * a.stride], b.value[i * b.stride], c.value[i * c.stride]);
        }
      };
    },
  };
}

export function pointwiseNode<O extends Options>(
  node: Pointwise<O>,
  summary: string,
  examples: () => Field[],
): PointwiseNode<O> {
  return { ...nodeType({ kind: pointwiseKind(node), group: 'math', summary, examples }), pointwise: node };
}

/** A node's inputs with their names, in the order of its options. */
export function inputsOf<O extends Options>(
  node: Pointwise<O>,
  options: Values<O> | Terms<O>,
): [string, GraphNode][] {
  return Object.keys(node.options).flatMap((name) =>
    node.options[name].kind === 'field' ? [[name, options[name] as GraphNode]] : [],
  );
}

function pointwiseFacts<O extends Options>(
  node: Pointwise<O>,
  options: Values<O>,
  { at }: Place,
): Partial<Facts> {
  const inputs = inputsOf(node, options);
  const facts = inputs.map(([, input]) => input.facts);
  const channels = Math.max(...facts.map(({ ranges }) => ranges.length));
  for (const [name, input] of inputs) {
    const { length } = input.facts.ranges;
    if (length > 1 && length < channels)
      fail(at(name), `${length} channels do not fit the other input's ${channels}; give 1 or ${channels}`);
  }
  const ranges = Array.from({ length: channels }, (_, i): Range => {
    const ends = facts.map((each) => each.ranges[i] ?? each.ranges[0]);
    const range =
      node.range?.(options, ends) ??
      cornerRange(ends, node.apply(options, i, { scale: 1, seed: 0, phase: 0 }));
    // A colour keeps black and white in its range, so that files do not stretch it.
    return inherit(facts).content === 'color' ? hull([...range, 0, 1]) : range;
  });
  const steepness = node
    .gains(options, facts)
    .reduce((total, gain, i) => total + (gain * facts[i].steepness || 0), 0);
  return { ranges, steepness };
}
