import { type Baker, type Field, fbm, perlin } from 'noisetile';
import { stackName, versus, VERSUS_COLUMNS } from '../cells.js';
import { glslNoiseFbm } from '../gpu-peers.js';
import { loadLibrary } from '../library.js';
import { race } from '../measure.js';
import type { Section } from '../section.js';
import { withPage } from '../with-page.js';

const SIZE = 2048;
const FIELD = fbm(perlin({ frequency: 4, seed: 7 }), { octaves: 6 });
const PEER = `#version 300 es
precision highp float;
${glslNoiseFbm(2, 4, 6)}
out vec4 color;
void main() { color = vec4(noise(gl_FragCoord.xy / ${SIZE}.0)); }`;

const EMPTY = `#version 300 es
precision highp float;
out vec4 color;
void main() { color = vec4(1); }`;

declare global {
  /** In the page: each ends with SIZE² floats in memory. */
  var bakes: Record<'ours' | 'rgba' | 'red' | 'empty', () => unknown>;
}

export default {
  title: 'GPU bakes',
  columns: VERSUS_COLUMNS,
  jobs: ({ stacks }) =>
    stacks.map((stack) =>
      withPage(stack, async (page) => {
        await loadLibrary(page);
        await page.run(prepare, FIELD, [PEER, EMPTY], SIZE);
        const run = (name: string) => () =>
          page.page.evaluate(`(async () => void (await bakes.${name}()))()`);
        const contenders = { ours: run('ours'), rgba: run('rgba'), red: run('red'), empty: run('empty') };
        const { ours, rgba, red, empty } = await race(contenders, { rounds: 21 });
        const work = `2D Perlin fBm, 6 octaves, ${SIZE}², ${stackName(stack)}`;
        return [
          [work, 'glsl-noise, RGBA32F', ...versus(ours, rgba)],
          [work, 'glsl-noise, R32F', ...versus(ours, red)],
          [work, 'no noise, R32F', ...versus(ours, empty)],
        ];
      }),
    ),
} satisfies Section;

/**
 * Runs in the page. The peer draws once into a target that it keeps, and reads back at once: as RGBA, the one
 * read that WebGL2 guarantees, and as a single channel, which is quicker where it works.
 */
function prepare(field: Field, fragmentShaders: string[], size: number): void {
  const baker: Baker = noisetile.createBaker();
  const gl = new OffscreenCanvas(1, 1).getContext('webgl2')!;
  gl.getExtension('EXT_color_buffer_float');
  const [noise, empty] = fragmentShaders.map((fragmentShader) => {
    const program = gl.createProgram();
    [noisetile.compose(field).vertexShader, fragmentShader].forEach((source, index) => {
      const shader = gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    });
    gl.linkProgram(program);
    return program;
  });
  gl.viewport(0, 0, size, size);

  const peer = (program: WebGLProgram, internalFormat: GLenum, format: GLenum, channels: number) => {
    const [framebuffer, target] = [gl.createFramebuffer(), gl.createRenderbuffer()];
    gl.bindRenderbuffer(gl.RENDERBUFFER, target);
    gl.renderbufferStorage(gl.RENDERBUFFER, internalFormat, size, size);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, target);
    return () => {
      const data = new Float32Array(size * size * channels);
      gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
      gl.useProgram(program);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
      gl.readPixels(0, 0, size, size, format, gl.FLOAT, data);
      if (gl.getError() || !data.some(Boolean)) throw new Error('the peer read nothing back');
    };
  };
  globalThis.bakes = {
    ours: () => baker.bake(field, { size }),
    rgba: peer(noise, gl.RGBA32F, gl.RGBA, 4),
    red: peer(noise, gl.R32F, gl.RED, 1),
    empty: peer(empty, gl.R32F, gl.RED, 1),
  };
}
