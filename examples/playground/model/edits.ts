import type { Field } from 'noisetile';
import { keepParams, spreadParams } from './params.js';
import { inputsOf, isNode, mapValues, rewriter, twinFinder, withOption, type Maps } from './tree.js';

/** Puts `next` wherever `node` is used, in every map. */
export function replaceNode(maps: Maps, node: Field, next: Field): Maps {
  return mapValues(
    maps,
    rewriter((each, original) => (original === node ? next : each)),
  );
}

/** Sets an option of a node and its twins; `undefined` resets it. */
export function setOption(maps: Maps, node: Field, key: string, value: unknown): Maps {
  const next = keepParams(node[key], value);
  return spreadParams(replaceNode(maps, node, withOption(node, key, next)), next);
}

/** Replaces a whole map, as typing JSON does, and carries what changed in it over to its twins in the others. */
export function setMap(maps: Maps, name: string, typed: Field): Maps {
  const share = twinFinder();
  const known = mapValues(maps, share);
  const field = share(typed);
  const changes = new Map<Field, Field>();
  const pairUp = (before: Field, after: Field) => {
    if (before === after || before.type !== after.type || changes.has(before)) return;
    changes.set(before, after);
    for (const [key, input] of inputsOf(before)) if (isNode(after[key])) pairUp(input, after[key]);
  };
  pairUp(known[name], field);
  const carry = rewriter((node, original) => changes.get(original) ?? node);
  return { ...mapValues(known, carry), [name]: field };
}
