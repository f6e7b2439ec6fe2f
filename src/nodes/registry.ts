import { fail, show } from '../error.js';
import type { NodeType } from '../graph/kind.js';
import { kinds } from '../graph/resolve.js';
import { suggest } from '../graph/suggest.js';
import { transformNode } from './domain/transform.js';
import { variantNode } from './domain/variant.js';
import { fbmNode } from './fractal/fbm.js';
import { ridgedNode } from './fractal/ridged.js';
import { turbulenceNode } from './fractal/turbulence.js';
import { perlinNode } from './noise/perlin.js';
import { valueNode } from './noise/value.js';
import { voronoiNode } from './voronoi/voronoi.js';

/** Every node of the library, in the order of the reference. */
const BUILT_IN: readonly NodeType[] = [
  // Noises
  valueNode,
  perlinNode,
  voronoiNode,
  // Fractals
  fbmNode,
  turbulenceNode,
  ridgedNode,
  // Patterns
  // Images
  // Domain
  transformNode,
  variantNode,
  // Maths
  // Colour
  // Derivatives
];

const registry = /* @__PURE__ */ new Map<string, NodeType>();

/** Every node type: the library's, then those of `defineNode`. From here on, plain data may use any of them. */
export function nodeTypes(): NodeType[] {
  return [...loaded().values()];
}

export function nodeTypeOf(type: string): NodeType {
  return (
    loaded().get(type) ??
    fail('type', `${show(type)} is no node type; ${suggest(type, [...registry.keys()])}`)
  );
}

/** Adds a node type, or replaces a custom one, as hot reloading does. */
export function register(node: NodeType): void {
  const { type } = node.kind;
  if (BUILT_IN.some(({ kind }) => kind.type === type))
    fail('type', `"${type}" is one of the library's nodes; choose another name`);
  loaded().set(type, node);
}

function loaded(): Map<string, NodeType> {
  for (const node of registry.size ? [] : BUILT_IN) {
    registry.set(node.kind.type, node);
    kinds.set(node.kind.type, node.kind);
  }
  return registry;
}
