import type { Field } from 'noisetile';
import type { Design } from './design.js';
import { hasDerivedNormal, ownMaps, reliefOf, withNormal } from './material.js';
import { keepParams, mapParams, paramsIn, paramsInFields } from './params.js';
import { sameCells } from './same-cells.js';
import {
  countUses,
  inputsOf,
  isNode,
  mapValues,
  nodeAt,
  rewriter,
  nodeSharer,
  withOption,
  type Maps,
  type Path,
} from './tree.js';

/**
 * Puts `next` wherever `node` is used, in every map. `key` says that only this option differs: if it moves the
 * node's cells, the other nodes on those cells get it too.
 */
export function replaceNode(design: Design, node: Field, next: Field, key?: string): Design {
  const followers = key === undefined ? [] : sameCells(design, node, key);
  // A reused node inside `next` stays as it is everywhere, even if `node` is a part of it.
  const kept = countUses([next]);
  return rewriteDesign(design, (each, original) => {
    if (original === node) return next;
    if (key !== undefined && followers.includes(original)) return withOption(each, key, next[key]);
    return kept.has(original) ? original : each;
  });
}

/** Sets an option of a node; `undefined` resets it. Where a control drives the option, this moves the control. */
export function setOption(design: Design, node: Field, key: string, value: unknown, together = true): Design {
  const next = keepParams(node[key], value);
  const edited = replaceNode(design, node, withOption(node, key, next), together ? key : undefined);
  const moved = paramsIn(next).filter((param) => !paramsIn(node[key]).includes(param));
  return mapParams(edited, (use) => {
    const changed = moved.find(({ param }) => param === use.param);
    return changed ? { ...use, default: changed.default } : use;
  });
}

/** Replaces a whole map, as typing JSON does, and carries what changed in it over to the others that share it. */
export function setMap(design: Design, name: string, typed: Field): Design {
  const share = nodeSharer();
  const known = rewriteDesign(design, share);
  const field = share(typed);
  const changes = new Map<Field, Field>();
  const pairUp = (before: Field, after: Field) => {
    if (before === after || before.type !== after.type || changes.has(before)) return;
    changes.set(before, after);
    for (const [key, input] of inputsOf(before)) if (isNode(after[key])) pairUp(input, after[key]);
  };
  pairUp(known.maps[name], field);
  const carried = rewriteDesign(known, (node, original) => changes.get(original) ?? node);
  return withMap(carried, name, field);
}

/** Sets, adds or removes one map and touches no other, except that a derived normal map follows the height. */
export function withMap(design: Design, name: string, field: Field | undefined): Design {
  const entries = Object.entries({ ...(name === 'height' ? ownMaps(design) : design.maps), [name]: field });
  const maps = Object.fromEntries(entries.filter(([, each]) => each)) as Maps;
  const relief = reliefOf(design);
  return pruned(design, { ...design, relief, maps: design.isMaterial ? withNormal(maps, relief) : maps });
}

/** Gives the place at `path` a copy of its own, which edits elsewhere no longer reach. */
export function unlink(design: Design, map: string, path: Path): Design {
  const copy = { ...nodeAt(design.maps[map], path) };
  const parent = nodeAt(design.maps[map], path.slice(0, -1));
  const key = path.at(-1);
  return key ? replaceNode(design, parent, withOption(parent, key, copy)) : withMap(design, map, copy);
}

function rewriteDesign(design: Design, change: (node: Field, original: Field) => Field): Design {
  const rewrite = rewriter(change);
  const result = {
    ...design,
    maps: mapValues(design.maps, rewrite),
    nodes: mapValues(design.nodes, rewrite),
  };
  return pruned(design, result);
}

/** Drops the names and the controls that an edit took out of use. Those that a file held in reserve stay. */
function pruned(before: Design, after: Design): Design {
  const [nodesBefore, nodesAfter] = [before, after].map(({ maps }) => countUses(Object.values(maps)));
  const [paramsBefore, paramsAfter] = [before, after].map(usedParams);
  const named = Object.entries(after.nodes).filter(
    ([name, node]) => nodesAfter.has(node) || !nodesBefore.has(before.nodes[name]),
  );
  return {
    ...after,
    nodes: Object.fromEntries(named),
    controls: after.controls.filter(
      ({ param }) => paramsAfter.includes(param) || !paramsBefore.includes(param),
    ),
  };
}

function usedParams(design: Design): string[] {
  const inRelief = hasDerivedNormal(design) ? [] : paramsIn(design.relief);
  return [...paramsInFields(Object.values(design.maps)), ...inRelief].map(({ param }) => param);
}
