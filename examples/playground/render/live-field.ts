import { param, type Field, type Option } from 'noisetile';
import { factsOf, isValid } from '../model/design.js';
import { withImages } from '../model/images.js';
import { rewriter, typeOf, withOption } from '../model/tree.js';

/**
 * A field ready for dragging. The seed, the phase and the live options of the selected node become parameters, so
 * that the shader keeps its shape even at values such as 0 and 1, which the composer would fold away.
 */
export function liveField(field: Field, selected: Field, seed: number, phase: number): Field {
  const source = rewriter((node, original) => (original === selected ? lifted(node) : node))(field);
  return withImages({
    type: 'variant',
    source: isValid(source) ? source : field,
    seed: param('playgroundSeed', seed),
    phase: factsOf(field).turns ? param('playgroundPhase', phase) : 0,
  });
}

const lifts = new WeakMap<Field, Field>();

/** Makes options live, except where that would widen the declared range and so change the picture. */
function lifted(node: Field): Field {
  if (lifts.has(node)) return lifts.get(node) as Field;
  const rangesOf = (field: Field) => isValid(field) && String(factsOf(field).ranges);
  let result = node;
  Object.entries(typeOf(node)?.kind.options ?? {}).forEach(([key, option], index) => {
    const value = node[key] ?? option.default;
    if (!mayBeLive(option) || ![value].flat().every((each) => typeof each === 'number')) return;
    const live = Array.isArray(value)
      ? value.map((each: number, i) => param(`playground${index}x${i}`, each))
      : param(`playground${index}`, value as number);
    const next = withOption(result, key, live);
    if (rangesOf(next) === rangesOf(node)) result = next;
  });
  lifts.set(node, result);
  return result;
}

/** Constant inputs and the ends of a range take parameters too. */
function mayBeLive({ live, kind }: Option): boolean {
  return live || kind === 'field' || kind === 'custom';
}
