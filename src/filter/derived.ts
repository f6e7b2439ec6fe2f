import { inherit, type Facts } from '../graph/facts.js';
import type { GraphNode, NodeKind } from '../graph/kind.js';

/** A number, or a node that computes one for each channel. Filter rules are written in these, for both back ends. */
export type Expression = GraphNode | number;

/** Derived nodes count downwards, so that they share no id with the nodes of a graph. */
let lastId = 0;

/** A node that filtering adds to a graph. With `origin`, it gets that node's options and path. */
export function derivedNode(
  kind: Pick<NodeKind, 'type' | 'glsl' | 'sample'>,
  facts: Facts,
  origin?: GraphNode,
): GraphNode {
  return {
    path: '',
    options: {},
    live: {},
    declared: facts.ranges,
    ...origin,
    id: --lastId,
    kind: { options: {}, ...origin?.kind, ...kind, describe: () => facts },
    facts,
  };
}

/** The facts of a derived node that is computed from `inputs`. Of its ranges, only the number counts. */
export function derivedFacts(channels: number, inputs: readonly GraphNode[] = []): Facts {
  const ranges = Array.from({ length: channels }, () => [-Infinity, Infinity] as const);
  const dimensions = Math.max(0, ...inputs.map(({ facts }) => facts.dimensions));
  return { ...inherit([]), dimensions, ranges };
}

export function channelsOf(expression: Expression): number {
  return typeof expression === 'number' ? 1 : expression.facts.ranges.length;
}
