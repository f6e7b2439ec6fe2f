import { nodeTypeOf } from '../nodes/registry.js';
import type { StepMaker } from './tape.js';

/** The plain CPU reference of every node. Fast paths are tested against tapes built with this. */
export const referenceStep: StepMaker = (node, scope) =>
  nodeTypeOf(node.kind.type).sample(node.options, scope);
