import { composeFields } from '../../compose/compose-fields.js';
import { compose, type Shader } from '../../compose/compose.js';
import { resize } from '../../glsl/terms.js';
import type { SharedPlan } from '../plan.js';
import type { FragmentShader } from './compile-error.js';
import { packPlanes } from './planes.js';
import { pointGlsl, pointUniforms } from './point.js';
import { shaderHead } from './surface.js';
import type { Packing } from './tiles.js';

/** A shader that evaluates a bake's samples. The uniform `bakeOrigin` is the index of the first one on its surface. */
export interface SampleShader extends FragmentShader, Packing {
  /** The uniforms of the composed fields, among which are their images. */
  readonly inputs: Shader['uniforms'];
  /** The values of its other uniforms at a phase of the loop, and then for a layer and a sample along z. */
  uniformsAt(phase: number): (layer: number, sample: number) => object;
}

/** The shader that calls the composed fields once in each fragment. */
export function plainShader({ fields, layouts, grid, paramsAt }: SharedPlan): SampleShader {
  const names = Object.keys(fields);
  const alone = names.join() === '';
  const composed = alone
    ? compose(fields[''], { mipmaps: false })
    : composeFields(fields, { mipmaps: false });
  const { planes, slots } = packPlanes(layouts);
  const point = resize('point', 4, composed.dimensions);
  const results = names.map((name) => {
    const { plane, first } = slots[name];
    return `plane${plane}.${'xyzw'.slice(first, first + layouts[name].channels)}`;
  });
  const each = (line: (plane: number) => string) =>
    Array.from({ length: planes }, (_, plane) => line(plane)).join('\n  ');

  const head = shaderHead(planes);
  // The index is added up in integers, so that no compiler can make a sample's point depend on its tile.
  const source = `${head}${composed.glsl}
${pointGlsl(grid)}
uniform ivec2 bakeOrigin;
void main() {
  vec4 point = bakePoint(ivec2(gl_FragCoord.xy) + bakeOrigin);
  ${each((plane) => `vec4 plane${plane} = vec4(0, 0, 0, 1);`)}
  ${alone ? `${results[0]} = field(${point});` : `field(${point}, ${results.join(', ')});`}
  ${each((plane) => `bakeStore(${plane}, plane${plane});`)}
}
`;
  return {
    source,
    nodeAt(line) {
      const path = composed.nodeAt(line - head.split('\n').length + 1);
      // The `variant` that a loop puts around a field is no part of the user's paths.
      return grid.along === 'phase' ? path?.replace(/^source\.?|^(maps\.[^.]*)\.source/, '$1') : path;
    },
    block: [1, 1],
    planes,
    inputs: composed.uniforms,
    uniformsAt(phase) {
      const params = composed.uniformValues(paramsAt(phase));
      return (layer, sample) => ({ ...params, ...pointUniforms(grid, layer, sample) });
    },
  };
}
