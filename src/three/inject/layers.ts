import normalSlopeChunk from '../../../glsl/surface/normal-slope.glsl';
import { compose, type Shader } from '../../compose/compose.js';
import { composeBump } from '../../compose/bump/compose-bump.js';
import type { Chunk } from '../../glsl/chunk.js';
import { literal, resize, vectorType } from '../../glsl/terms.js';
import type { Field } from '../../graph/field.js';
import { composeMaterial } from '../../compose/compose-material.js';
import type { Material } from '../../material/types.js';
import type { SlotName } from './slots.js';

/** One composed function, and the code that calls it at one point. */
export interface Layer {
  readonly shader: Pick<Shader, 'glsl' | 'dimensions' | 'uniforms' | 'uniformValues'>;
  /** The slots that it fills. An unused one is computed, and then left alone. */
  readonly outputs: readonly {
    readonly slot: SlotName;
    readonly channels: number;
    readonly unused?: boolean;
  }[];
  /**
   * Evaluates the function at `p`, and adds `weight` times each result to that slot's total.
   * A fragment shader also has `footprint`, and the steps `dx` and `dy` that `p` takes to the next pixels.
   */
  readonly code: string;
  /** The chunks that the code calls. */
  readonly chunks?: readonly Chunk[];
}

/**
 * The variable that gathers a slot's value. For a height or a normal, that is its rise to the next pixel in x
 * and y.
 */
export function totalOf(slot: SlotName): string {
  return `ntTotal_${slot}`;
}

/** A field whose value a slot takes. */
export function valueLayer(slot: SlotName, field: Field, filter: boolean): Layer {
  const shader = compose(field, { name: `noisetile_${slot}`, filter });
  const { channels, dimensions } = shader;
  return {
    shader,
    outputs: [{ slot, channels }],
    code: `${vectorType(channels)} value = ${call(shader.name, filter)};\n${addValue(slot, 'value', dimensions)}`,
    chunks: slot === 'normal' ? [normalSlopeChunk] : [],
  };
}

/** A height whose gradient tilts the normal. */
export function heightLayer(slot: SlotName, height: Field, filter: boolean): Layer {
  const shader = composeBump(height, { name: `noisetile_${slot}`, filter });
  return {
    shader,
    outputs: [{ slot, channels: 1 }],
    code: `${vectorType(shader.dimensions)} gradient;
      ${call(shader.name, filter, 'gradient')};
      ${totalOf(slot)} += weight * vec2(dot(gradient, dx), dot(gradient, dy));`,
  };
}

/** The maps of a material that have the names of these slots, in one function that does their shared work once. */
export function materialLayer(material: Material, slots: readonly SlotName[], filter: boolean): Layer {
  const shader = composeMaterial(material, { name: 'noisetile_maps', maps: slots, filter });
  const outputs = shader.maps.map(({ name, channels }) => ({ slot: name as SlotName, channels }));
  const valueOf = (slot: SlotName) => `${slot}Value`;
  const lines = [
    ...outputs.map(({ slot, channels }) => `${vectorType(channels)} ${valueOf(slot)};`),
    `${call(shader.name, filter, ...outputs.map(({ slot }) => valueOf(slot)))};`,
    ...outputs.map(({ slot }) => addValue(slot, valueOf(slot), shader.dimensions)),
  ];
  return {
    shader,
    outputs,
    code: lines.join('\n'),
    chunks: slots.includes('normal') ? [normalSlopeChunk] : [],
  };
}

/** A height for the vertex shader, which has no pixels to filter by. It adds to `ntHeight`. */
export function vertexLayer(height: Field, scale: number): Layer {
  const shader = compose(height, { name: 'noisetile_vertex', mipmaps: false });
  return { shader, outputs: [], code: `ntHeight += weight * ${shader.name}(p) * (${literal(scale)});` };
}

/** The layers that can cut holes in a shadow, with only those outputs in use. */
export function alphaLayers(layers: readonly Layer[]): Layer[] {
  return layers
    .map((layer) => ({
      ...layer,
      outputs: layer.outputs.map((output) => ({
        ...output,
        unused: output.slot !== 'opacity' && !(output.slot === 'color' && output.channels === 4),
      })),
    }))
    .filter(({ outputs }) => outputs.some(({ unused }) => !unused));
}

function call(name: string, filter: boolean, ...outputs: string[]): string {
  return filter
    ? `${name}Filtered(${['p', 'footprint', ...outputs].join(', ')})`
    : `${name}(${['p', ...outputs].join(', ')})`;
}

function addValue(slot: SlotName, value: string, dimensions: number): string {
  if (slot !== 'normal') return `${totalOf(slot)} += weight * ${value};`;
  const [dx, dy] = ['dx', 'dy'].map((step) => resize(step, dimensions, 2));
  return `vec2 slope = ${normalSlopeChunk.name}(${value}.xyz);
    ${totalOf(slot)} += weight * vec2(dot(slope, ${dx}), dot(slope, ${dy}));`;
}
