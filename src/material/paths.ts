import { type Field, isRecord } from '../graph/field.js';
import { mapFields } from './check.js';
import type { Material } from './types.js';

/**
 * Where a path in a material's `maps`, such as `maps.height.source.period`, lies in its definition and so in its file.
 * It leaves out the nodes that `material` put above the map. Any other path stays as it is.
 */
export function pathInDefinition(material: Material, path: string): string {
  const [, name, rest] = /^maps\.(\w+)(.*)$/.exec(path) ?? [];
  if (!name || !Object.hasOwn(material.maps, name)) return path;
  const given = mapFields(material.definition.maps);
  const origin = Object.hasOwn(given, name) ? name : 'height';
  const added = sourceDepth(material.maps[name]) - sourceDepth(given[origin]);
  return `maps.${origin}${rest.replace(new RegExp(`^(\\.source){0,${Math.max(added, 0)}}`), '')}`;
}

/** How many nodes are nested through `source`. */
function sourceDepth({ source }: Field): number {
  return isRecord(source) && 'type' in source ? 1 + sourceDepth(source as Field) : 1;
}
