import { material, type Field } from 'noisetile';
import { controlsOf } from './controls.js';
import { errorOf, type Design } from './design.js';
import { asMaterial, ownMaps } from './material.js';
import { paramRewriter, plainValue } from './params.js';
import { countUses, nodeAt, nodeSharer, type Path } from './tree.js';

/** A node of the design that could be used in another place. */
export interface Reusable {
  readonly node: Field;
  /** Its own name, or else that of the map whose result it is. */
  readonly name: string | undefined;
  /** The first map that uses it. */
  readonly map: string | undefined;
}

export function nameOf({ nodes }: Design, node: Field): string | undefined {
  return Object.keys(nodes).find((name) => nodes[name] === node);
}

/** Why a node cannot have this name, if it cannot. */
export function nameProblem(design: Design, node: Field, name: string): string | undefined {
  if (!name) return undefined;
  if (Object.hasOwn(design.nodes, name) && design.nodes[name] !== node) return 'Another node has this name.';
  return errorOf(() => material({ maps: { height: 0 }, nodes: { [name]: { type: 'constant' } } }))?.problem;
}

/** Names a node of a valid design. An empty name takes its name away. */
export function nameNode(design: Design, node: Field, name: string): Design {
  const others = Object.entries(design.nodes).filter(([, each]) => each !== node);
  return { ...asMaterial(design), nodes: Object.fromEntries(name ? [...others, [name, node]] : others) };
}

/** In how many places each node is used. A derived normal map does not count as a use of the height. */
export function usesOf(design: Design): Map<Field, number> {
  return countUses(Object.values(ownMaps(design)));
}

/** The nodes that can go into the one at `path`: all but itself and those that lead to it. Named ones come first. */
export function reusableNodes(design: Design, open: string, path: Path): Reusable[] {
  const above = [...path, ''].map((_, depth) => nodeAt(design.maps[open], path.slice(0, depth)));
  const maps = Object.entries(ownMaps(design)).map(([name, root]) => ({
    name,
    root,
    nodes: countUses([root]),
  }));
  const nodes = new Set([
    ...Object.values(design.nodes),
    ...maps.map(({ root }) => root),
    ...usesOf(design).keys(),
  ]);
  return [...nodes]
    .filter((node) => !above.includes(node))
    .map((node) => ({
      node,
      name: nameOf(design, node) ?? maps.find(({ root }) => root === node)?.name,
      map: maps.find((map) => map.nodes.has(node))?.name,
    }));
}

/**
 * A copied node, ready to be pasted. If the design still has it, it is that very node, and so it is shared. One from
 * another design or from before an edit brings its controls, except those whose names are taken.
 */
export function adopted(design: Design, copied: Field): Field {
  if (countUses(Object.values(design.maps)).has(copied)) return copied;
  const controls = controlsOf(design);
  const withFreeNames = paramRewriter((use) => {
    const { times: _times, plus: _plus, ...own } = use;
    const taken = controls.find(({ param }) => param === use.param);
    const agrees = !taken || JSON.stringify(taken) === JSON.stringify(own);
    return design.isMaterial && agrees ? use : plainValue(use);
  });
  const share = nodeSharer();
  for (const root of Object.values(design.maps)) share(root);
  return share(withFreeNames(copied));
}
