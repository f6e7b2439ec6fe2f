import type { GraphNode, CpuScope } from '../../graph/kind.js';
import { nodeTypeOf } from '../../nodes/registry.js';

/** The step of a node's plain CPU reference. Fast paths are tested against it, and fall back on it. */
export function referenceStep(node: GraphNode, scope: Omit<CpuScope, 'path'>): () => void {
  return nodeTypeOf(node.kind.type).sample(node.options, { ...scope, path: node.path });
}
