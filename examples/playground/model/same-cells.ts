import type { Field } from 'noisetile';
import type { Design } from './design.js';
import { countUses, isNode, typeOf } from './tree.js';

const GRID = ['frequency', 'tiling', 'stagger', 'bond', 'diagonal', 'direction', 'over', 'under'];
const POINTS = ['frequency', 'tiling', 'period', 'dimensions', 'seed', 'hash', 'jitter'];

/** The options that say where a node's cells lie. On a regular grid the seed only colours them. */
function layoutOptions(node: Field): string[] {
  const options = typeOf(node)?.kind.options ?? {};
  const byType: Record<string, string[]> = {
    voronoi: [...POINTS, 'phase', 'metric'],
    scatter: [...POINTS, 'count', 'density', 'size', 'sizeJitter', 'angle', 'angleJitter', 'heightJitter'],
  };
  return options.output && options.frequency ? (byType[node.type] ?? GRID).filter((key) => options[key]) : [];
}

/**
 * The other nodes that show something else of the same cells, such as a pattern's cell colours beside its mask.
 * With `key`, only if that option would move the cells.
 */
export function sameCells(design: Design, node: Field, key?: string): Field[] {
  const keys = layoutOptions(node);
  if (!keys.length || (key !== undefined && !keys.includes(key))) return [];
  const valueOf = (each: Field, name: string) => {
    const value = each[name] ?? (name === 'dimensions' ? 2 : typeOf(node)?.kind.options[name]?.default);
    return isNode(value) ? value : JSON.stringify(value);
  };
  const others = [...countUses(Object.values(design.maps)).keys()].filter(
    (each) =>
      each !== node &&
      each.type === node.type &&
      keys.every((name) => valueOf(each, name) === valueOf(node, name)),
  );
  // Copies that show the same thing were unlinked on purpose.
  const differs = (each: Field) =>
    valueOf(each, 'output') !== valueOf(node, 'output') ||
    valueOf(each, 'smooth') !== valueOf(node, 'smooth') ||
    each.source !== node.source;
  return others.some(differs) ? others : [];
}
