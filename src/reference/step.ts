import type { GraphNode, CpuScope } from '../graph/kind.js';

/** The step of a node's plain CPU reference. Fast paths are tested against it, and fall back on it. */
export function referenceStep(node: GraphNode, scope: Omit<CpuScope, 'path'>): () => void {
  return node.kind.sample(node.options, { ...scope, path: node.path });
}
