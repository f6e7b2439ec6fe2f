import type { Field } from 'noisetile';
import { plainValue } from '../../model/params.js';
import { inputsOf, isRecord, type Path } from '../../model/tree.js';
import { brief } from '../text.js';

export interface TreeRow {
  /** The path as text. */
  readonly id: string;
  readonly path: Path;
  readonly node: Field;
  /** Undefined for a leaf. */
  readonly open?: boolean;
}

/**
 * The rows that are not folded away. A node that has a name or stands in an earlier row starts folded, unless it is
 * the root or the selection lies in it.
 */
export function listRows(
  root: Field,
  selected: Path,
  folds: ReadonlyMap<string, boolean>,
  named: readonly Field[],
): TreeRow[] {
  const seen = new Set(named.filter((node) => node !== root));
  const visit = (node: Field, path: Path): TreeRow[] => {
    const id = path.join('.');
    const inputs = inputsOf(node);
    const holdsSelection = path.length < selected.length && path.every((key, i) => key === selected[i]);
    const open = inputs.length ? holdsSelection || (folds.get(id) ?? !seen.has(node)) : undefined;
    seen.add(node);
    return [
      { id, path, node, open },
      ...(open ? inputs.flatMap(([key, input]) => visit(input, [...path, key])) : []),
    ];
  };
  return visit(root, []);
}

/** A node's own settings in a few words, such as “frequency 4 × 8, edge”. */
export function gist(node: Field): string {
  const words = Object.entries(node).flatMap(([key, given]) => {
    const value = plainValue(given);
    if (key === 'type' || key === 'seed' || isRecord(value)) return [];
    if (key === 'stops' && Array.isArray(value)) return `${value.length} stops`;
    if (typeof value === 'string') return value;
    const parts = [value]
      .flat(2)
      .map((each) => (typeof each === 'number' ? brief(each) : JSON.stringify(each)));
    return `${key} ${parts.join(key === 'from' || key === 'to' ? '…' : '×')}`;
  });
  return words.join(', ');
}
