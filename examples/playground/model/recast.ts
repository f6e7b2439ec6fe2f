import type { Field, NodeType } from 'noisetile';
import { factsOf, isValid } from './design.js';
import { knownImages } from './images.js';
import { inputsOf, isNode, typeOf, withOption } from './tree.js';

/** Without a shift, the lattices of a fractal's octaves line up, and show as a grid. */
export const OCTAVE_SHIFT = 0.137;

/** The colour that a new layer is painted in. */
const PAINT = '#d9b36c';

/** The names of a type's inputs, the main one first. */
function inputNames({ kind }: NodeType): string[] {
  return Object.keys(kind.options).filter((name) => kind.options[name].kind === 'field');
}

/** Whether a type makes a picture by itself, so that it can start a layer or fill an input. */
export function isGenerator({ group, kind }: NodeType): boolean {
  return !kind.options.source ? kind.type !== 'pack' : group === 'fractal' || kind.type === 'scatter';
}

/** Whether a type works on another node. */
export function isWrapper({ kind }: NodeType): boolean {
  return !!kind.options.source || kind.type === 'pack';
}

/** A new node with good starting values: a copy of the type's first example, so that it shares nothing. */
export function starter(type: NodeType): Field {
  if (type.kind.type === 'image') return { type: 'image', src: [...knownImages().keys()].at(-1) };
  const example = structuredClone(type.examples()[0]);
  return type.group === 'fractal' ? { ...example, shift: OCTAVE_SHIFT } : example;
}

/** A new node that has `node` as its main input. */
export function wrapped(node: Field, type: NodeType): Field {
  const [main, ...others] = inputNames(type);
  const simple: Record<string, object> = {
    mix: { with: hasColor(node) ? PAINT : 1, by: 0.5 },
    blend: { with: PAINT, mode: 'multiply' },
    hsv: { hue: 30 },
    recolor: { from: '#808080', to: PAINT },
    levels: {},
  };
  const { type: name } = type.kind;
  // These nodes' examples have inputs or ranges of their own, which the user would have to take out first.
  if (name in simple)
    return { type: name, source: ['hsv', 'recolor'].includes(name) ? inColor(node) : node, ...simple[name] };
  const wrapper = withOption(starter(type), main, node);
  // Arithmetic starts with a number, which leaves the node recognisable.
  return type.group === 'math' && others.length === 1 ? withOption(wrapper, others[0], 0.5) : wrapper;
}

/** A new node in place of `node`, with its inputs and every option that still fits. */
export function recast(node: Field, type: NodeType): Field {
  let result = starter(type);
  const inputs = inputsOf(node).map(([, input]) => input);
  (isWrapper(type) ? inputNames(type) : []).forEach((name, i) => {
    if (inputs[i]) result = withOption(result, name, inputs[i]);
  });
  for (const [name, value] of Object.entries(node)) {
    if (!Object.hasOwn(type.kind.options, name) || isNode(value)) continue;
    const kept = withOption(result, name, value);
    if (typeOf(node)?.group === type.group && isValid(kept)) result = kept;
  }
  return result;
}

/** `node` with a layer over it: added to a scalar, and blended into a colour. A scalar layer is a mask for paint. */
export function layered(node: Field, layer: Field): Field {
  if (!hasColor(node))
    return { type: 'add', source: node, with: { type: 'multiply', source: layer, with: 0.5 } };
  if (hasColor(layer) || factsOf(node).content !== 'color')
    return { type: 'mix', source: node, with: layer, by: 0.25 };
  return {
    type: 'mix',
    source: node,
    with: PAINT,
    by: { type: 'smoothstep', source: layer, from: 0, to: 0.25 },
  };
}

function hasColor(node: Field): boolean {
  return isValid(node) && factsOf(node).channels > 1;
}

function inColor(node: Field): Field {
  return hasColor(node) ? node : { type: 'ramp', source: node, stops: ['#1d2b3a', PAINT] };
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
