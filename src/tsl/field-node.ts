import type { IUniform } from 'three';
import { Fn, positionWorld, vec3 } from 'three/tsl';
import { type Node, Texture } from 'three/webgpu';
import { compose, type Shader } from '../compose/compose.js';
import { fail, show } from '../error.js';
import { vectorType } from '../glsl/terms.js';
import { type Field, isRecord, type ParamValue, type ParamValues } from '../graph/field.js';
import { choice } from '../graph/options.js';
import { checkKeys } from '../graph/suggest.js';
import { isMaterial } from '../material/material.js';
import type { InjectOptions } from '../three/inject/options.js';
import { mappingOf, readRepeat, SPACES } from '../three/inject/spaces.js';
import { toUniforms } from '../three/to-uniforms.js';
import { ENTRY, glslFunction } from './glsl-function.js';
import { layerFunction, unpack } from './layer-function.js';
import { surfaceIn } from './surface.js';

export type FieldNodeOptions = Omit<InjectOptions, 'displacement'>;

/** The type of a field's values. It follows from the field, but TypeScript must be told. */
export type FieldType = 'float' | 'vec2' | 'vec3' | 'vec4';

export type FieldNode<Type extends FieldType = 'float'> = Node<Type> & {
  /** The field at a point of your own, in tiles, with the same parameters. It works in a compute shader too. */
  at(point: Node): Node<Type>;
  /** Changes live parameters. Those left out keep their values. */
  setParams(params: ParamValues<ParamValue>): void;
};

const NAME = 'noisetile_field';

/** The composed code for one kind of shader stage. */
interface Version {
  readonly shader: Shader;
  readonly values: Record<string, IUniform>;
  /** The call of the function, at `p` and for `footprint`. */
  readonly call: string;
}

/** A field as a node for three.js's `WebGPURenderer`: its value on the surface that is drawn. */
export function fieldNode<Type extends FieldType = 'float'>(
  field: Field,
  options: FieldNodeOptions = {},
): FieldNode<Type> {
  if (isMaterial(field)) fail('field', 'this is a material; pass one of its maps, or use injectFields');
  checkKeys(options, ['space', 'repeat', 'filter', 'params'], '', 'option', { scale: 'repeat' });
  const { space, repeat = 1, filter, params } = options;
  choice(SPACES).parse(space ?? 'uv', 'space');

  const versionOf = (settings: { filter?: boolean; mipmaps?: boolean }): Version => {
    const shader = compose(field, { name: NAME, params, ...settings });
    return {
      shader,
      values: toUniforms(shader),
      call: settings.filter ? `${NAME}Filtered(p, footprint)` : `${NAME}(p)`,
    };
  };
  const withPixels = versionOf({ filter });
  const { channels, dimensions, uniforms } = withPixels.shader;
  const hasMipmaps = Object.values(uniforms).some((each) => each.type === 'sampler2D' && each.mipmaps);
  const withoutPixels = hasMipmaps ? versionOf({ mipmaps: false }) : { ...withPixels, call: `${NAME}(p)` };
  const versionFor = (hasPixels: boolean) => (hasPixels ? withPixels : withoutPixels);

  const factors = readRepeat(repeat, Math.min(space === 'uv' ? 2 : 3, dimensions));
  const totals = [{ name: 'ntTotal', size: channels }];
  const layerFor = (hasPixels: boolean) => {
    const { shader, values, call } = versionFor(hasPixels);
    return { layer: { shader, outputs: [], code: `ntTotal += weight * ${call};` }, values };
  };
  const node = Fn(({ geometry }) => {
    if (!geometry) fail('', 'a compute shader has no surface to lay a field on; use node.at(point)');
    const mapping = mappingOf(space, dimensions, geometry.hasAttribute('uv'));
    const surface = surfaceIn(mapping.source, geometry, positionWorld);
    return unpack(
      layerFunction(layerFor, totals, mapping)(surface, vec3(...factors)).toVar(),
      totals,
    )[0] as Node<'float'>;
  })().toVar() as Node as Node<Type>;

  const [returns, pointType] = [vectorType(channels) as Type, vectorType(dimensions)];
  const at = glslFunction(returns, [pointType], (hasPixels) => {
    const { shader, values, call } = versionFor(hasPixels);
    const footprint = filter && hasPixels ? 'float footprint = nt_footprint(p); ' : '';
    return {
      ...shader,
      values,
      glsl: `${shader.glsl}\n${returns} ${ENTRY}(${pointType} p) { ${footprint}return ${call}; }`,
    };
  });

  node.addEventListener('dispose', () => {
    for (const { value } of [withPixels, withoutPixels].flatMap(({ values }) => Object.values(values))) {
      if (value instanceof Texture) value.dispose();
    }
  });
  let current: ParamValues<ParamValue> = {};
  return Object.assign(node, {
    at(point: Node) {
      if (!point?.isNode) fail('point', `${show(point)} is no node; use one such as uv() or vec2(0.5, 0.5)`);
      return (at(point) as Node as Node<'float'>).toVar() as Node as Node<Type>;
    },
    setParams(changes: ParamValues<ParamValue>) {
      if (!isRecord(changes)) fail('params', `${show(changes)} is not an object; use { name: value }`);
      const next = { ...current, ...structuredClone(changes) };
      for (const [id, value] of Object.entries(withPixels.shader.uniformValues(next))) {
        withPixels.values[id].value = withoutPixels.values[id].value = value;
      }
      current = next;
    },
  });
}
