import type { GraphNode } from './kind.js';

/** A node's inputs by the names of their options. Optional inputs that were not given are left out. */
export function inputEntries({ kind, options }: GraphNode): [name: string, input: GraphNode][] {
  return Object.keys(kind.options)
    .filter((name) => kind.options[name].kind === 'field' && options[name])
    .map((name) => [name, options[name] as GraphNode]);
}

/** A node and every node that it depends on, each once. */
export function subgraphOf(root: GraphNode): GraphNode[] {
  const found = new Set([root]);
  // A set's iterator also visits what is added on the way.
  for (const node of found) for (const [, input] of inputEntries(node)) found.add(input);
  return [...found];
}
