import { float, product } from '../glsl/terms.js';
import type { GraphNode } from '../graph/kind.js';
import { derivedFacts, derivedNode } from './derived.js';

/** A footprint at which no detail is left. */
export const FAR_FOOTPRINT = 1e9;

/** The node that reads the footprint from its context. */
export function footprintNode(): GraphNode {
  return derivedNode(
    {
      type: 'footprint',
      glsl: (_, { context: { footprint } }) =>
        float(footprint ? product(footprint.width as string, footprint.zoom) : 0),
      sample:
        (_, { out, context: { footprint } }) =>
        () => {
          if (footprint) out[0] = (footprint.width as Float64Array)[0] * footprint.zoom;
        },
    },
    derivedFacts(1),
  );
}
