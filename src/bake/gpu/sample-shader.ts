import { compose, type Shader } from '../../compose/compose.js';
import { resize } from '../../glsl/terms.js';
import type { Plan } from '../plan.js';
import type { FragmentShader } from './compile-error.js';
import { shaderHead } from './surface.js';
import type { Packing } from './tiles.js';

/** A shader that evaluates a bake's samples. The uniform `bakeOrigin` is the index of the first one on its surface. */
export interface SampleShader extends FragmentShader, Packing {
  /** The uniforms of the composed field, among which are its images. */
  readonly inputs: Shader['uniforms'];
  /** The values of its other uniforms at a phase of the loop, and then for a slice. */
  uniformsAt(phase: number): (z: number, w: number) => object;
}

/** The shader that calls the composed field once in each fragment. */
export function plainShader({ field, grid, paramsAt }: Plan): SampleShader {
  const { glsl, name, dimensions, channels, uniforms, uniformValues, nodeAt } = compose(field, {
    mipmaps: false,
  });
  const head = shaderHead(1);
  // The index is added up in integers, so that no compiler can make a sample's point depend on its tile.
  const source = `${head}${glsl}
uniform ivec2 bakeOrigin;
uniform vec2 bakeSize, bakeSlice;
void main() {
  vec4 point = vec4((vec2(ivec2(gl_FragCoord.xy) + bakeOrigin) + 0.5) / bakeSize, bakeSlice);
  bakeStore(0, vec4(${name}(${resize('point', 4, dimensions)})${[', 0, 0, 1', ', 0, 1', ', 1', ''][channels - 1]}));
}
`;
  const bakeSize = [0, 1].map((axis) => grid.size[axis] * grid.samples[axis]);
  // The `variant` that a loop puts around the field is no part of the user's paths.
  const wrapper = grid.along === 'phase' ? /^source\.?/ : '';
  return {
    source,
    nodeAt: (line) => nodeAt(line - head.split('\n').length + 1)?.replace(wrapper, ''),
    block: [1, 1],
    planes: 1,
    inputs: uniforms,
    uniformsAt(phase) {
      const params = uniformValues(paramsAt(phase));
      return (z, w) => ({ ...params, bakeSize, bakeSlice: [z, w] });
    },
  };
}
