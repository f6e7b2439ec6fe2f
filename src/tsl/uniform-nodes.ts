import type { IUniform } from 'three';
import { texture, uniform, vec2 } from 'three/tsl';
import { type Node, type Texture, Vector2, Vector3, Vector4 } from 'three/webgpu';
import type { Uniform } from '../compose/uniforms.js';
import { fail } from '../error.js';

const VECTORS = { vec2: Vector2, vec3: Vector3, vec4: Vector4 };

/** A node that follows the value of a uniform in the form that `toUniforms` gives. */
export function uniformNode(type: Uniform['type'], source: IUniform): Node {
  if (type === 'sampler2D') {
    const image: Texture = source.value;
    if ('isExternalTexture' in image)
      fail('', 'a node cannot read a WebGLTexture; give the image node its pixels');
    // Only the texture's name is used. Without a point, three.js would ask the geometry for UVs.
    return texture(image, vec2(0));
  }
  // One component may come as a number or as a list of one.
  const components = (): number[] => [source.value].flat();
  if (type === 'float' || type === 'int' || type === 'uint') {
    return uniform(components()[0], type as 'float').onObjectUpdate(() => components()[0]);
  }
  const vector = new VECTORS[type]().fromArray(components()) as Vector4;
  return uniform(vector).onObjectUpdate(() => vector.fromArray(components()));
}
