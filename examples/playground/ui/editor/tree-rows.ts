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

/** The rows that are not folded away. A twin of an earlier row starts folded, unless the selection lies in it. */
export function listRows(root: Field, selected: Path, folds: ReadonlyMap<string, boolean>): TreeRow[] {
  const seen = new Set<Field>();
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
