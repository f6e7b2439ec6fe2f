import type { ParamValue, ParamValues } from '../graph/field.js';
import type { Filtered, GraphNode, SharedGraph } from '../graph/kind.js';
import { standIn } from './copy.js';
import { createFilter } from './filter.js';

/** Resolves the same fields for other values of their parameters. */
export type GraphAt = (params?: ParamValues<ParamValue>) => SharedGraph;

/** Gives the mean of one root, which may depend on the others. */
export type MeanOf = (
  name: string,
  roots: SharedGraph['roots'],
  filter: (root: GraphNode) => Filtered,
) => Filtered['mean'];

/**
 * The mean of each root over a pixel. Measurements are taken with the live parameters at their defaults, so that one
 * shader serves all their values.
 */
export function filterRoots(
  graph: SharedGraph,
  graphAt: GraphAt,
  meanOf: MeanOf = (name, roots, filter) => filter(roots[name]).mean,
): Record<string, GraphNode> {
  const builtIn = [...graph.params].flatMap(([name, param]) => (param.builtIn ? [[name, param.value]] : []));
  const { roots } = graphAt(Object.fromEntries(builtIn));
  const filter = createFilter();
  return Object.fromEntries(
    Object.entries(roots).map(([name, root]) => [name, standIn(root, meanOf(name, roots, filter))]),
  );
}
