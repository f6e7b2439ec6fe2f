import { type Field, isParam, isPlain, isRecord, type Param } from '../graph/field.js';
import { paramsOf } from '../material/params.js';
import type { MaterialOptions } from '../material/types.js';
import { checkTreeSize, type RecipeData } from './format.js';

/** A checked definition as version 2 data: each parameter is declared once, and each named or shared node written once. */
export function collapse(definition: MaterialOptions): Required<Pick<RecipeData, 'maps'>> & RecipeData {
  const { maps, nodes = {}, relief } = definition;
  for (const [name, map] of Object.entries(maps)) checkTreeSize(map, `maps.${name}`);
  const nameOf = nameNodes(Object.values(maps), nodes);
  /** In the order in which they are finished, so that a node stands after those that it uses. */
  const written = new Map<string, unknown>();

  const write = (value: unknown): unknown => {
    if (!isPlain(value)) return value;
    if (isParam(value)) return useOf(value);
    const name = nameOf(value);
    if (name === undefined) return writeMembers(value);
    if (!written.has(name)) written.set(name, writeMembers(Object.hasOwn(nodes, name) ? nodes[name] : value));
    return { ref: name };
  };
  const writeMembers = (value: object) =>
    Array.isArray(value)
      ? value.map(write)
      : Object.fromEntries(membersOf(value).map(([key, member]) => [key, write(member)]));

  const writtenMaps = Object.fromEntries(Object.entries(maps).map(([name, map]) => [name, write(map)]));
  for (const [name, node] of Object.entries(nodes)) {
    const use = write(node);
    if (!written.has(name)) written.set(name, use);
  }
  const params = paramsOf(definition);
  return {
    ...(Object.keys(params).length > 0 && { params }),
    ...(written.size > 0 && { nodes: Object.fromEntries(written) }),
    maps: writtenMaps,
    ...(relief !== undefined && { relief: write(relief) }),
  };
}

/** An object's members, with a node's `type` first. */
export function membersOf(value: object): [string, unknown][] {
  return Object.entries('type' in value ? { type: value.type, ...(value as object) } : value);
}

function useOf({ param, times, plus }: Param<unknown>): object {
  return { param, ...(times !== undefined && { times }), ...(plus !== undefined && { plus }) };
}

/** Gives the name of each node that has one or is used twice. Equal nodes count as one, and take a name from their type. */
function nameNodes(roots: readonly unknown[], named: Readonly<Record<string, Field>>) {
  const contentOf = createContentIds();
  const uses = new Map<number, number>();
  const countUses = (value: unknown): void => {
    if (!isPlain(value)) return;
    const before = 'type' in value ? (uses.get(contentOf(value)) ?? 0) : undefined;
    if (before !== undefined) uses.set(contentOf(value), before + 1);
    if (!before) Object.values(value).forEach(countUses);
  };
  roots.forEach(countUses);

  // Reversed, so that the first of two names for one node wins.
  const given = Object.entries(named).reverse();
  const byObject = new Map<object, string>(given.map(([name, node]) => [node, name]));
  const byContent = new Map(given.map(([name, node]) => [contentOf(node), name]));
  const taken = new Set(Object.keys(named));
  return (value: object): string | undefined => {
    if (!('type' in value)) return undefined;
    const id = contentOf(value);
    const isConstant = value.type === 'constant' || value.type === 'color';
    if (!byContent.has(id) && (uses.get(id) ?? 0) > 1 && !isConstant) {
      let name = String(value.type);
      for (let number = 2; taken.has(name); number++) name = `${value.type}${number}`;
      taken.add(name);
      byContent.set(id, name);
    }
    return byObject.get(value) ?? byContent.get(id);
  };
}

/** Numbers values so that those with equal contents get the same number. Pixels and textures equal only themselves. */
function createContentIds(): (value: unknown) => number {
  const ids = new Map<unknown, number>();
  const known = new Map<unknown, number>();
  const contentOf = (value: unknown): number => {
    if (!known.has(value)) {
      let key = Object(value) === value ? value : JSON.stringify(value);
      if (isPlain(value)) {
        const members = Object.entries(value).map(([name, member]) => `${name}=${contentOf(member)}`);
        key = isRecord(value) ? `{${members.sort()}}` : `[${members}]`;
      }
      if (!ids.has(key)) ids.set(key, ids.size);
      known.set(value, ids.get(key)!);
    }
    return known.get(value)!;
  };
  return contentOf;
}
