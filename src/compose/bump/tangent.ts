import { code, float, product, vectorType } from '../../glsl/terms.js';
import type { GlslFrame } from '../../graph/glsl-scope.js';
import type { GlslScope, GraphNode } from '../../graph/kind.js';

/** A bound that no value reaches. */
const UNBOUNDED = 1e30;

/** A node that has been evaluated in one frame. */
export interface Reading {
  readonly value: string;
  /** Its value in a frame whose point is close to that one. */
  nearby(g: GlslScope, frame: GlslFrame): string;
}

/** Evaluates an analytic node with its gradient. Values nearby come from the plane that touches it there. */
export function readTangent(node: GraphNode, g: GlslScope, frame: GlslFrame): Reading {
  const { value, gradient } = g.withGradient(node, frame);
  const origin = g.let(vectorType(frame.dimensions), pointOf(frame), 'origin');
  // The plane is kept in the node's range, on which a square root above it may rely. If a live parameter has taken
  // the value out of that range, the limit is lifted.
  const [low, high] = node.declared[0];
  const lowest = g.let('float', code`${value} < ${low} ? ${-UNBOUNDED} : ${low}`, 'lowest');
  const highest = g.let('float', code`${value} > ${high} ? ${UNBOUNDED} : ${high}`, 'highest');
  return {
    value,
    nearby(scope, there) {
      const rise = `dot(${gradient}, ${pointOf(there)} - ${origin})`;
      return scope.let('float', `clamp(${value} + ${rise}, ${lowest}, ${highest})`, 'tangent');
    },
  };
}

function pointOf({ point, zoom }: GlslFrame): string {
  return float(product(point, zoom));
}
