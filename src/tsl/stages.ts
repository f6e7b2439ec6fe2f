import { vec3 } from 'three/tsl';
import { Node, type NodeBuilder } from 'three/webgpu';

/** Whether a fragment shader is being written. Only that has pixels, and so derivatives. */
export function isFragment(builder: NodeBuilder): boolean {
  return 'shaderStage' in builder && builder.shaderStage === 'fragment';
}

/**
 * A vector that is evaluated only in a fragment shader, and is zero elsewhere. three.js works out `positionView` once,
 * so a vertex shader that read it before displacing would draw the vertex where it was.
 */
export function inFragment(vector: Node<'vec3'>): Node<'vec3'> {
  return new InFragment(vector) as Node as Node<'vec3'>;
}

/** The choice is made as late as this because three.js sets a node up once for all stages. */
class InFragment extends Node {
  constructor(private readonly vector: Node<'vec3'>) {
    super('vec3');
  }

  override generate(builder: NodeBuilder): string {
    return (isFragment(builder) ? this.vector : vec3(0)).build(builder, 'vec3') as string;
  }
}
