import type { GraphNode } from '../graph/kind.js';
import { subgraphOf } from '../graph/walk.js';
import type { normalTurning } from './normals.js';

/**
 * The node types that can give normals, each with the functions that turn them. A fractal gets those functions from
 * here, so that an app which has no normals does not ship them.
 */
export const normalMakers = /* @__PURE__ */ new Map<string, typeof normalTurning>();

/** The functions that turn normals, if a field holds a node that can give some. */
export function turningFor(node: GraphNode): typeof normalTurning | undefined {
  return subgraphOf(node)
    .map(({ kind }) => normalMakers.get(kind.type))
    .find(Boolean);
}
