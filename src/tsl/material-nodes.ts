import {
  Fn,
  materialAO,
  materialColor,
  materialEmissive,
  materialMetalness,
  materialNormal,
  materialRoughness,
  modelWorldMatrix,
  modelWorldMatrixInverse,
  normalLocal,
  positionLocal,
  positionWorld,
  varyingProperty,
  vec3,
  vec4,
} from 'three/tsl';
import type { Node, NodeBuilder } from 'three/webgpu';
import { NoisetileError } from '../error.js';
import { type Layer, totalOf } from '../three/inject/layers.js';
import type { Fields } from '../three/inject/patch-shaders.js';
import { type SlotName, SLOTS } from '../three/inject/slots.js';
import { mappingOf } from '../three/inject/spaces.js';
import { layerFunction, type Total, unpack } from './layer-function.js';
import { surfaceIn, worldNormal } from './surface.js';
import { type Rise, tiltNormal } from './tilt-normal.js';

/** The properties of a node material that fields can drive. */
export type MaterialNodes = Partial<
  Record<
    | 'colorNode'
    | 'emissiveNode'
    | 'roughnessNode'
    | 'metalnessNode'
    | 'aoNode'
    | 'normalNode'
    | 'positionNode',
    Node | null
  >
>;

/** The slots that multiply one property, and the node that stands for that property while it is not set. */
const FACTORS = [
  ['emissive', 'emissiveNode', materialEmissive],
  ['roughness', 'roughnessNode', materialRoughness],
  ['metalness', 'metalnessNode', materialMetalness],
  ['occlusion', 'aoNode', materialAO],
] as const;

/** The nodes that add fields to a material whose own nodes are `own`. Like a map, a field multiplies what is there. */
export function materialNodes(fields: Fields, own: MaterialNodes): MaterialNodes {
  const { layers, displacement, space, uniforms } = fields;
  const repeat: [number, number, number] = uniforms.ntRepeat.value;
  const mappingFor =
    (layer: Layer) =>
    ({ geometry }: NodeBuilder) =>
      mappingOf(space, layer.shader.dimensions, geometry.hasAttribute('uv'));
  const inWorld = mappingOf(space, 3, true).source === 'world';
  // Fields are sampled where the surface was before it moved.
  const worldPosition = displacement && inWorld ? varyingProperty('vec3') : positionWorld;

  const evaluate = (layer: Layer, totals: readonly Total[]) => {
    const matrix = Fn((builder) => {
      const mapping = mappingFor(layer)(builder);
      const surface = surfaceIn(mapping.source, builder.geometry, worldPosition);
      return layerFunction(() => ({ layer, values: uniforms }), totals, mapping)(surface, vec3(...repeat));
    })();
    return unpack(matrix.toVar(), totals);
  };

  const values: Partial<Record<SlotName, Node>> = {};
  const rises: Rise[] = [];
  for (const layer of layers) {
    const totals = layer.outputs.map(({ slot, channels }) => ({
      name: totalOf(slot),
      size: SLOTS[slot].multiply ? channels : 2,
    }));
    for (const [i, node] of evaluate(layer, totals).entries()) {
      const { slot, channels } = layer.outputs[i];
      if (!SLOTS[slot].multiply)
        rises.push({ slot, node: node as Node<'vec2'>, mappingIn: mappingFor(layer) });
      else values[slot] = slot === 'color' && channels < 4 ? vec4(vec3(node as Node<'vec3'>), 1) : node;
    }
  }

  const nodes: MaterialNodes = {};
  for (const [slot, property, fallback] of FACTORS) {
    if (values[slot])
      nodes[property] = ((own[property] ?? fallback) as Node<'float'>).mul(values[slot] as Node<'float'>);
  }
  if (values.color || values.opacity) {
    // Opacity goes into the colour's alpha, because that is where shadows look for it.
    const { color = vec4(1), opacity = 1 } = values;
    nodes.colorNode = vec4((own.colorNode ?? materialColor) as Node<'vec4'>)
      .mul(color as Node<'vec4'>)
      .mul(vec4(1, 1, 1, opacity as Node<'float'>));
  }
  if (rises.length > 0)
    nodes.normalNode = tiltNormal((own.normalNode ?? materialNormal) as Node<'vec3'>, rises, repeat);
  if (displacement) {
    const height = evaluate(displacement, [{ name: 'ntHeight', size: 1 }])[0] as Node<'float'>;
    nodes.positionNode = displace(
      (own.positionNode ?? positionLocal) as Node<'vec3'>,
      height,
      inWorld ? worldPosition : undefined,
    );
  }
  return nodes;
}

/** Moves a vertex along its normal. With `worldPosition`, which it sets first, the height is in the world's units. */
function displace(position: Node<'vec3'>, height: Node<'float'>, worldPosition?: Node<'vec3'>): Node<'vec3'> {
  return Fn(({ geometry }) => {
    worldPosition?.assign(modelWorldMatrix.mul(vec4(position, 1)).xyz);
    if (!geometry.hasAttribute('normal')) {
      console.error(
        new NoisetileError(
          'displacement',
          'the geometry has no normals to displace along; call geometry.computeVertexNormals()',
        ),
      );
      return position;
    }
    const up = worldPosition
      ? modelWorldMatrixInverse.mul(vec4(worldNormal(), 0)).xyz
      : normalLocal.normalize();
    return position.add(up.mul(height));
  })();
}
