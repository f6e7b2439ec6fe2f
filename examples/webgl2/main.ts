import { compose, fbm, perlin, smoothstep } from 'noisetile';

const shader = compose(smoothstep(fbm(perlin({ seed: 7 }), { octaves: 7 }), -0.5, 0.6));

const gl = document.querySelector('canvas')!.getContext('webgl2')!;
const program = gl.createProgram();
attach(gl.VERTEX_SHADER, shader.vertexShader);
attach(gl.FRAGMENT_SHADER, shader.fragmentShader);
gl.linkProgram(program);
gl.useProgram(program);
gl.uniform2f(gl.getUniformLocation(program, 'u_resolution'), gl.canvas.width, gl.canvas.height);
gl.drawArrays(gl.TRIANGLES, 0, 3);

function attach(type: GLenum, source: string): void {
  const stage = gl.createShader(type)!;
  gl.shaderSource(stage, source);
  gl.compileShader(stage);
  gl.attachShader(program, stage);
}
