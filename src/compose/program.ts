import { resize } from '../glsl/terms.js';
import type { ComposedCode } from './writer.js';

/** One triangle over the whole viewport. */
export const VERTEX_SHADER = `#version 300 es
void main() {
  gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1);
}
`;

/** A whole shader that draws the function `name` over one tile, unscaled: a scalar as grey. */
export function fragmentShader(
  { glsl, name, dimensions, uniforms }: ComposedCode,
  channels: number,
  filter: boolean,
): string {
  const [resolution, slice] = ['resolution', 'slice'].map((own) =>
    `u_${own}` in uniforms ? `nt_${own}` : `u_${own}`,
  );
  const point = resize('nt_point', 4, dimensions);
  const value = filter ? `${name}Filtered(${point}, nt_footprint(${point}))` : `${name}(${point})`;
  const color = channels === 1 ? `vec3(${value}), 1` : value + ['', ', 1', ', 0, 1'][4 - channels];
  return `#version 300 es
precision highp float;

${glsl}
uniform vec2 ${resolution}, ${slice};
out vec4 nt_color;

void main() {
  vec4 nt_point = vec4(gl_FragCoord.xy / ${resolution}, ${slice});
  nt_color = vec4(${color});
}
`;
}
