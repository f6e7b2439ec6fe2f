import { fail } from '../../error.js';
import { carries } from '../../filter/rules/values.js';
import { vectorType } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import type { VectorField } from '../../graph/field.js';
import { nodeKind, nodeType, type GraphNode } from '../../graph/kind.js';
import type { Given, Values } from '../../graph/option-types.js';
import { choice, optional } from '../../graph/options.js';
import { checkScalar, operand, type Operand } from '../math/operand.js';
import { perlin } from '../noise/perlin.js';
import { value } from '../noise/value.js';
import { voronoi } from '../voronoi/voronoi.js';

const options = {
  r: operand('The first channel; or a colour, which `a` gives an alpha.'),
  g: optional(operand('The second channel.')),
  b: optional(operand('The third channel.')),
  a: optional(operand('The fourth channel.')),
  content: choice(
    ['data', 'color'],
    'Whether the channels are numbers, or colour in linear light. If `r` is a colour, so is the result.',
  ),
};

const kind = nodeKind({
  type: 'pack',
  options,
  describe(values, { at }) {
    let filled = values.r.facts.ranges.length;
    (['g', 'b', 'a'] as const).forEach((name, i) => {
      const part = values[name];
      if (!part) return;
      checkScalar(part, at(name));
      if (filled > i + 1)
        fail(
          at(name),
          `r fills this channel already; ${filled < 4 ? `use ${'rgba'[filled]}` : 'leave it out'}`,
        );
      if (filled < i + 1)
        fail(at('rgba'[filled]), `missing, though ${name} is given; use 0 for an empty channel`);
      filled++;
    });
    const isColor = values.content === 'color' || values.r.facts.content === 'color';
    const ranges = partsOf(values).flatMap((part) => part.facts.ranges);
    return {
      ranges: isColor ? ranges.map(([low, high]) => [Math.min(low, 0), Math.max(high, 1)]) : ranges,
      content: isColor ? 'color' : 'data',
    };
  },
  glsl: (values, g) =>
    `${vectorType(g.facts.ranges.length)}(${partsOf(values)
      .map((part) => g.value(part))
      .join(', ')})`,
  sample(values, s) {
    const channels = partsOf(values).flatMap((part) =>
      part.facts.ranges.map((_, index) => ({ from: s.value(part), index })),
    );
    return () => {
      for (let i = 0; i < channels.length; i++) s.out[i] = channels[i].from[channels[i].index];
    };
  },
  filter: carries,
});

const build = builder(kind, 'r', 'g', 'b', 'a');

/** A call with at least two inputs. */
type PackSeveral = (
  r: Operand,
  g: Operand,
  ...rest: (Operand | Pick<Given<typeof options>, 'content'>)[]
) => VectorField;

/** Puts up to four scalar fields into the channels of one. Each keeps its own range. */
export const pack = build as PackSeveral & typeof build;

export const packNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'color',
  summary: 'Puts up to four fields into the channels of one. Each keeps its own range.',
  examples: () => [
    pack(perlin(), voronoi(), value()),
    pack(perlin(), 0.5, value({ dimensions: 3 }), perlin()),
    pack('#c8743c', { a: voronoi() }),
  ],
});

/** The inputs that are given, in the order of their channels. */
export function partsOf({ r, g, b, a }: Values<typeof options>): GraphNode[] {
  return [r, g, b, a].filter((part) => part !== undefined);
}
