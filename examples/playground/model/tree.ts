import { nodeTypes, type Field, type NodeType } from 'noisetile';

/** The inputs that lead from a map's root to a node, such as `['source', 'by']`. */
export type Path = readonly string[];

/** Fields by the name of the map. A node that is shared within or across them is one object. */
export type Maps = Readonly<Record<string, Field>>;

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isNode(value: unknown): value is Field {
  return isRecord(value) && typeof value.type === 'string';
}

/** A node's entry in the registry. An invalid recipe may name a type that has none. */
export function typeOf(node: Field): NodeType | undefined {
  return nodeTypes().find(({ kind }) => kind.type === node.type);
}

/** The options that hold other nodes. */
export function inputsOf(node: Field): [key: string, input: Field][] {
  return Object.entries(node).filter((entry): entry is [string, Field] => isNode(entry[1]));
}

/** As much of a path as exists. */
export function reachable(root: Field, [key, ...rest]: Path): Path {
  const input = key && root[key];
  return isNode(input) ? [key, ...reachable(input, rest)] : [];
}

/** The node at a path, or the last one on the way there. */
export function nodeAt(root: Field, path: Path): Field {
  return reachable(root, path).reduce((node, key) => node[key] as Field, root);
}

/** A copy of a node with one option set, or left out if the value is `undefined`. */
export function withOption(node: Field, key: string, value: unknown): Field {
  const entries = Object.entries({ ...node, [key]: value });
  return Object.fromEntries(entries.filter(([, each]) => each !== undefined)) as Field;
}

/**
 * Returns a function that passes every node of a field through `change`, inputs first. `change` gets the node with
 * its new inputs, and the node as it was. What is untouched stays the same object, and shared nodes stay shared.
 */
export function rewriter(change: (node: Field, original: Field) => Field): (field: Field) => Field {
  const done = new WeakMap<Field, Field>();
  return function rewrite(original): Field {
    let node = done.get(original);
    if (node) return node;
    node = original;
    for (const [key, input] of inputsOf(original)) {
      if (rewrite(input) !== input) node = withOption(node, key, rewrite(input));
    }
    done.set(original, (node = change(node, original)));
    return node;
  };
}

export function mapValues<A, B>(record: Readonly<Record<string, A>>, change: (value: A) => B) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** Returns a function that gives one object for all the equal nodes that pass through it. */
export function nodeSharer(): (field: Field) => Field {
  const ids = new Map<Field, number>();
  const byContent = new Map<string, Field>();
  return rewriter((node) => {
    const keys = Object.keys(node).sort();
    const content = JSON.stringify(keys.map((key) => [key, ids.get(node[key] as Field), own(node[key])]));
    if (!byContent.has(content)) {
      byContent.set(content, node);
      ids.set(node, ids.size);
    }
    return byContent.get(content) as Field;
  });
}

/** Every node once, inputs first, with the number of nodes and maps that use it. */
export function countUses(roots: readonly Field[]): Map<Field, number> {
  const uses = new Map<Field, number>();
  const visit = (node: Field) => {
    if (!uses.has(node)) for (const [, input] of inputsOf(node)) visit(input);
    uses.set(node, (uses.get(node) ?? 0) + 1);
  };
  roots.forEach(visit);
  return uses;
}

/** An option's value, unless it is an input. */
function own(value: unknown): unknown {
  return isNode(value) ? null : value;
}
