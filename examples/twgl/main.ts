import { compose, fbm, param, perlin, ramp, warp } from 'noisetile';
import * as twgl from 'twgl.js';

const flow = fbm(perlin({ frequency: 2, seed: 3, phase: param('time', 0) }), { octaves: 4 });
export const ink = ramp(
  warp(flow, { by: flow, amount: 0.6 }),
  ['#0b1030', '#27408f', '#d9527a', '#ffc987', '#fff6e0'],
  { from: [-0.5, 0.5] },
);
const shader = compose(ink, { name: 'ink' });

const gl = document.querySelector('canvas')!.getContext('webgl2')!;
const program = twgl.createProgramInfo(gl, [
  shader.vertexShader,
  `#version 300 es
  ${shader.glsl}
  out highp vec4 color;
  void main() {
    color = vec4(pow(ink(gl_FragCoord.xy / 512.0), vec3(1.0 / 2.2)), 1); // from linear light to the screen
  }`,
]);
gl.useProgram(program.program);

requestAnimationFrame(function frame(milliseconds) {
  twgl.setUniforms(program, shader.uniformValues({ time: (milliseconds / 30_000) % 1 }));
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  requestAnimationFrame(frame);
});
