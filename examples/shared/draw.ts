import * as twgl from 'twgl.js';

const VERTEX = `#version 300 es
out vec2 uv;
void main() {
  uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  gl_Position = vec4(uv * 2.0 - 1.0, 0, 1);
}`;

/** Covers the page's canvas with a fragment shader that takes `in vec2 uv`. */
export function draw(fragment: string, uniforms: object = {}): void {
  const gl = document.querySelector('canvas')!.getContext('webgl2')!;
  const program = twgl.createProgramInfo(gl, [VERTEX, fragment]);
  gl.useProgram(program.program);
  twgl.setUniforms(program, uniforms);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
}
