import type { Shader as Composed } from '../../compose/compose.js';
import { resize } from '../../glsl/terms.js';
import type { Grid } from '../grid.js';
import type { Shader } from './compile-error.js';
import type { Quads } from './quads/quads.js';
import { shaderHead } from './surface.js';

/** The shader that evaluates a field at one sample a fragment or, with `quads`, at several. */
export function sampleShader(grid: Grid, composed: Composed, quads?: Quads): Shader {
  const head = shaderHead(quads?.planes ?? 1) + (quads?.declarations ?? '');
  // The index is added up in integers, so that no compiler can make a sample's point depend on its tile.
  const source = `${head}${composed.glsl}
uniform ivec2 bakeOrigin;
uniform vec2 bakeSize, bakeSlice;
void main() {
  vec2 index = vec2(ivec2(gl_FragCoord.xy) * ivec2(${quads ? [4, quads.rows] : 1}) + bakeOrigin);
${quads?.statements ?? `  bakeStore(0, ${sampleCall(composed)});`}
}
`;
  const linesBefore = head.split('\n').length - 1;
  // The `variant` that a loop puts around the field is no part of the user's paths.
  const wrapper = grid.along === 'phase' ? /^source\.?/ : '';
  return { source, nodeAt: (line) => composed.nodeAt(line - linesBefore)?.replace(wrapper, '') };
}

/** The field at the sample `index`, as RGBA. */
export function sampleCall({ name, dimensions, channels }: Composed): string {
  const point = `vec4((index + 0.5) / bakeSize, bakeSlice)`;
  return asRgba(`${name}(${resize(point, 4, dimensions)})`, channels);
}

/** Some channels as a `vec4`, filled up as a texture of that many is when it is sampled. */
export function asRgba(value: string, channels: number): string {
  return `vec4(${value}${[', 0, 0, 1', ', 0, 1', ', 1', ''][channels - 1]})`;
}
