import type { GraphNode } from '../graph/kind.js';
import { live, number } from '../graph/options.js';
import { subgraphOf } from '../graph/walk.js';
import { CLOCK_LIMIT, customKinds, periodic } from '../graph/wrap-params.js';

/** A live number that may grow as a clock does. */
export function clockNumber(doc: string) {
  return live(number(0, -CLOCK_LIMIT, CLOCK_LIMIT, doc));
}

/** The option for a node's own phase, which loops after 1. */
export function ownPhase(doc: string) {
  return periodic(clockNumber(doc), () => 1);
}

/** The option for a phase that is added to every phase in `source`. A custom node there need not loop after 1. */
export function sourcePhase(doc: string) {
  return periodic(clockNumber(doc), ({ source }: { source: GraphNode }) =>
    subgraphOf(source).some(({ kind }) => customKinds.has(kind)) ? Infinity : 1,
  );
}
