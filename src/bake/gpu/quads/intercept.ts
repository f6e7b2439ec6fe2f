import { unrolls } from '../../../compose/body.js';
import type { GlslFrame } from '../../../graph/glsl-scope.js';
import type { Graph, GraphNode, NodeKind, GlslScope } from '../../../graph/kind.js';
import { inPlace, type Placement, placementsBelow } from './placement.js';

/** Stands in for nodes whose placement is known. */
export interface Interceptor {
  /** The node's value, or nothing to have it composed as usual. */
  value(node: GraphNode, options: Record<string, unknown>, g: GlslScope, here: Placement): string | undefined;
  /** Whether a loop of `count` passes should be written out, so that the nodes in it can be stood in for. */
  wants(count: number, cost: number): boolean;
}

/**
 * A copy of the graph that follows each node's placement while it is composed, and offers the node to
 * `interceptor`. Every node still writes its own GLSL, so maths, ramps and custom nodes need no second form.
 */
export function intercept(graph: Graph, interceptor: Interceptor): Graph {
  /** Of the node being composed. Unknown below a displacement, in a gradient and in a loop. */
  let current: Placement | undefined = inPlace();

  function within<T>(placement: Placement | undefined, compose: () => T): T {
    const outer = current;
    current = placement;
    const result = compose();
    current = outer;
    return result;
  }

  function follow(node: GraphNode, g: GlslScope, here: Placement): GlslScope {
    const below = placementsBelow(node, here);
    const frames = new Map<GlslFrame | undefined, Placement | undefined>([[undefined, here]]);
    return {
      ...g,
      at(point, context) {
        const frame = g.at(point, context);
        frames.set(frame, below.shift() ?? (point === 1 ? here : undefined));
        return frame;
      },
      value: (input, frame) => within(current && frames.get(frame), () => g.value(input, frame)),
      withGradient: (input, frame) => within(undefined, () => g.withGradient(input, frame)),
      gradient: (input, step) => within(undefined, () => g.gradient(input, step)),
      each(count, cost, pass) {
        if (unrolls(count, cost) || interceptor.wants(count, cost)) g.each(count, 0, pass);
        else within(undefined, () => g.each(count, cost, pass));
      },
    };
  }

  const nodes: GraphNode[] = [];
  for (const node of graph.nodes) {
    const glsl: NodeKind['glsl'] = (options, g) =>
      current
        ? (interceptor.value(node, options, g, current) ?? node.kind.glsl(options, follow(node, g, current)))
        : node.kind.glsl(options, g);
    const options = Object.entries(node.options).map(([name, value]) => [
      name,
      node.kind.options[name].kind === 'field' ? nodes[(value as GraphNode).id] : value,
    ]);
    nodes.push({ ...node, kind: { ...node.kind, glsl }, options: Object.fromEntries(options) });
  }
  return { ...graph, nodes, root: nodes[graph.root.id] };
}
