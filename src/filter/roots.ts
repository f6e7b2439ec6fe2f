import type { ParamValue, ParamValues } from '../graph/field.js';
import type { GraphNode, SharedGraph } from '../graph/kind.js';
import { standIn } from './copy.js';
import type { Expression } from './derived.js';
import { add, channelOf, min, square, squareRoot } from './expressions.js';
import { createFilter } from './filter.js';

/** Resolves the same fields for other values of their parameters. */
export type GraphAt = (params?: ParamValues<ParamValue>) => SharedGraph;

/**
 * The mean of each root over a pixel. Measurements are taken with the live parameters at their defaults, so that one
 * shader serves all their values. On the CPU, the results have the values that `graph` was resolved with.
 */
export function filterRoots(graph: SharedGraph, graphAt: GraphAt): Record<string, GraphNode> {
  const builtIn = [...graph.params].flatMap(([name, param]) => (param.builtIn ? [[name, param.value]] : []));
  const { roots, nodes } = graphAt(Object.fromEntries(builtIn));
  const filter = createFilter();
  const means = Object.fromEntries(
    Object.entries(roots).map(([name, root]) => [name, standIn(root, filter(root).mean)]),
  );
  // Bumps that are too small to see still scatter light.
  if (roots.roughness && roots.normal)
    means.roughness = standIn(roots.roughness, roughened(means.roughness, filter(roots.normal).variance));

  // This copy of the graph is private, and each derived node shares the options of the node that it comes from.
  for (const { id, options, live } of nodes)
    for (const name of Object.keys(live)) Object.assign(options, { [name]: graph.nodes[id].options[name] });
  return means;
}

/** A microfacet surface has the mean squared slope roughness⁴, to which the variance of the normal's x and y adds. */
function roughened(roughness: GraphNode, normalVariance: Expression): Expression {
  const slopes = add(channelOf(normalVariance, 0), channelOf(normalVariance, 1));
  return slopes === 0 ? roughness : min(squareRoot(squareRoot(add(square(square(roughness)), slopes))), 1);
}
