import {
  cameraViewMatrix,
  modelNormalMatrix,
  normalGeometry,
  normalLocal,
  positionGeometry,
  positionView,
  uv,
  varying,
  vec3,
  vec4,
} from 'three/tsl';
import type { BufferGeometry, Node } from 'three/webgpu';
import type { Mapping } from '../three/inject/spaces.js';
import { inFragment } from './stages.js';

/** The point of a surface that a shader works on, in the coordinates of one space. */
export interface Surface {
  readonly position: Node<'vec3'>;
  /** Of any length. It is zero if the geometry has no normals. */
  readonly normal: Node<'vec3'>;
  /** Changes from pixel to pixel as the position does. */
  readonly stepping: Node<'vec3'>;
}

export function surfaceIn(
  source: Mapping['source'],
  geometry: BufferGeometry,
  worldPosition: Node<'vec3'>,
): Surface {
  if (source === 'uv') {
    const position = vec3(uv(), 0);
    return { position, normal: vec3(0, 0, 1), stepping: position };
  }
  const hasNormals = geometry.hasAttribute('normal');
  // In the object's space a field sticks to the rest pose, and so moves with a skinned or morphed mesh.
  if (source === 'object') {
    return {
      position: positionGeometry,
      normal: hasNormals ? normalGeometry : vec3(0),
      stepping: positionGeometry,
    };
  }
  return {
    position: worldPosition,
    normal: hasNormals ? varying(worldNormal()) : vec3(0),
    // Far from the origin, world positions are too coarse to subtract. Those in view space are not.
    stepping: inFragment(cameraViewMatrix.transpose().mul(vec4(positionView, 0)).xyz),
  };
}

/** The unit normal of a vertex as it is posed. */
export function worldNormal(): Node<'vec3'> {
  return modelNormalMatrix.mul(normalLocal).normalize();
}
