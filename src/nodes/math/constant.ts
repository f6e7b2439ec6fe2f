import { vector } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { live, number, perAxis } from '../../graph/options.js';

const options = { value: perAxis(live(number(0, -1e9, 1e9, 'A number, or one for each channel.'))) };

export const constantKind = nodeKind({
  type: 'constant',
  options,
  describe: ({ value }) => ({
    ranges: [value].flat().map((each) => [each, each]),
    steepness: 0,
    smooth: true,
  }),
  glsl: ({ value }) => vector([value].flat()),
  sample({ value }, { out }) {
    const components = [value].flat();
    return () => out.set(components);
  },
});

/** One number or vector everywhere. The inputs of maths nodes also take the number itself. */
export const constant = builder(constantKind, 'value');

export const constantNode = /* @__PURE__ */ nodeType({
  kind: constantKind,
  group: 'math',
  summary: 'One number or vector everywhere.',
  examples: () => [constant(0.5), constant([-1, 0.25])],
});
