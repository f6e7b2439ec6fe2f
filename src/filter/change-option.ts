import type { GraphNode } from '../graph/kind.js';
import { derivedNode, type Expression } from './derived.js';
import { toNode } from './expressions.js';

/** A copy of a node with another value for an option that may be live. The value may differ from point to point. */
export function changeOption(node: GraphNode, name: string, expression: Expression): GraphNode {
  const { kind } = node;
  const source = toNode(expression);
  return derivedNode(
    {
      type: kind.type,
      glsl: (terms, g) => kind.glsl({ ...terms, [name]: g.value(source) }, g),
      sample(values, s) {
        const value = s.value(source);
        let current = values[name];
        let step = kind.sample(values, s);
        // A reference reads its options when its step is made, so the step is made anew whenever the value changes.
        return () => {
          if (value[0] !== current) step = kind.sample({ ...values, [name]: (current = value[0]) }, s);
          step();
        };
      },
    },
    node.facts,
    node,
  );
}
