import type { Field, NodeType } from 'noisetile';
import { factsOf, isValid } from './design.js';
import { knownImages } from './images.js';
import { inputsOf, isNode, typeOf, withOption } from './tree.js';

/** The names of a type's inputs, the main one first. */
export function inputNames({ kind }: NodeType): string[] {
  return Object.keys(kind.options).filter((name) => kind.options[name].kind === 'field');
}

/** A new node with good starting values: a copy of the type's first example, so that it is nobody's twin. */
export function starter(type: NodeType): Field {
  if (type.kind.type === 'image') return { type: 'image', src: [...knownImages().keys()].at(-1) };
  return structuredClone(type.examples()[0]);
}

/** A new node that has `node` as its main input. */
export function wrapped(node: Field, type: NodeType): Field {
  const [main, ...others] = inputNames(type);
  const wrapper = withOption(starter(type), main, node);
  // Arithmetic starts with a number, which leaves the node recognisable.
  return type.group === 'math' && others.length === 1 ? withOption(wrapper, others[0], 0.5) : wrapper;
}

/** A new node in place of `node`, with its inputs and every option that still fits. */
export function recast(node: Field, type: NodeType): Field {
  let result = starter(type);
  const inputs = inputsOf(node).map(([, input]) => input);
  inputNames(type).forEach((name, i) => {
    if (inputs[i]) result = withOption(result, name, inputs[i]);
  });
  for (const [name, value] of Object.entries(node)) {
    if (!Object.hasOwn(type.kind.options, name) || isNode(value)) continue;
    const kept = withOption(result, name, value);
    if (typeOf(node)?.group === type.group && isValid(kept)) result = kept;
  }
  return result;
}

/** `node` with a new layer over it: added to a scalar, blended into anything else. */
export function layered(node: Field, layer: Field): Field {
  return isValid(node) && factsOf(node).channels > 1
    ? { type: 'mix', source: node, with: layer, by: 0.25 }
    : { type: 'add', source: node, with: { type: 'multiply', source: layer, with: 0.5 } };
}

/**
 * What a parent becomes without the leaf in its input `key`: itself if it can do without, else its other input.
 * Nothing if that leaf is all that it has.
 */
export function without(parent: Field, key: string): Field | undefined {
  const option = typeOf(parent)?.kind.options[key];
  if (!option || option.optional || option.default !== undefined) return withOption(parent, key, undefined);
  return inputsOf(parent).find(([other]) => other !== key)?.[1];
}
