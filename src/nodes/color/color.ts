import { vector } from '../../glsl/terms.js';
import { builder, givesVector } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { colorOption, linearColor } from './color-option.js';

const options = {
  value: colorOption(
    'CSS hex, a number such as 0xff8800, or [r, g, b] in linear light; with alpha it has four channels.',
  ),
};

export const colorKind = nodeKind({
  type: 'color',
  options,
  describe: ({ value }) => ({
    ranges: linearColor(value).map(() => [0, 1]),
    content: 'color',
    steepness: 0,
    smooth: true,
  }),
  glsl: ({ value }) => vector(linearColor(value)),
  sample({ value }, { out }) {
    const components = linearColor(value);
    return () => out.set(components);
  },
});

/** One colour everywhere. The inputs of maths nodes also take the hex string itself. */
export const color = givesVector(builder(colorKind, 'value'));

export const colorNode = /* @__PURE__ */ nodeType({
  kind: colorKind,
  group: 'color',
  summary: 'One colour everywhere, in linear light.',
  examples: () => [color('#c8743c'), color('#08f8'), color([0.1, 0.2, 0.3])],
});
