import type { GraphNode } from '../../graph/kind.js';
import { inputEntries, subgraphOf } from '../../graph/walk.js';
import { customKinds } from '../../graph/wrap-params.js';

/**
 * Differences flatten detail that is nearly as fine as their step, and a tangent does not. A noise with more cells per
 * UV unit than this keeps its differences, so that it does not look rougher than in a baked normal map.
 */
const MOST_CELLS = 400;

/** Where the differences of a graph may use tangent planes. It also knows the copies that filtering makes of a node. */
export interface TangentPlan {
  /** Whether a node is replaced by its tangent plane. */
  replaces(node: GraphNode): boolean;
  /** Whether any node below it is. */
  replacesBelow(node: GraphNode): boolean;
}

export function planTangents(root: GraphNode): TangentPlan {
  // A filtered copy has the same object of options as its original.
  const replaced = new Set<GraphNode['options']>();
  /** For each node that is reached, the most that the nodes above it shrink its features by. */
  const zooms = new Map([[root, 1]]);
  const [, ...others] = subgraphOf(root);
  // Each node comes after all that use it.
  for (const node of [root, ...others.sort((a, b) => b.id - a.id)]) {
    const zoom = zooms.get(node);
    if (zoom === undefined) continue;
    if (hasTangent(node) && node.facts.cells * zoom <= MOST_CELLS) replaced.add(node.options);
    else if (readsNearby(node)) {
      for (const [, input] of inputEntries(node))
        zooms.set(input, Math.max(zooms.get(input) ?? 0, zoom * zoomOf(node)));
    }
  }
  // A stand-in calls itself analytic even where it takes differences, so the tangent is taken further down.
  const replaces = (node: GraphNode) => replaced.has(node.options) && !node.standsIn;
  return { replaces, replacesBelow: (node) => subgraphOf(node).some(replaces) };
}

/** Whether a node samples its inputs at points close together when it is sampled so. A custom node may do anything. */
export function readsNearby({ kind, options }: GraphNode): boolean {
  return !customKinds.has(kind) && !kind.jumps?.(options);
}

/** Whether a node's own gradient tells its values nearby. That of an image is smoothed, and none shows a step. */
function hasTangent(node: GraphNode): boolean {
  const { analytic, stepped, ranges } = node.facts;
  return (
    analytic && !stepped && ranges.length === 1 && subgraphOf(node).every(({ kind }) => kind.type !== 'image')
  );
}

/** How many times as small a node makes the features of its inputs. */
function zoomOf(node: GraphNode): number {
  const cells = Math.max(...inputEntries(node).map(([, input]) => input.facts.cells));
  return node.kind.moves && cells ? node.facts.cells / cells : 1;
}
