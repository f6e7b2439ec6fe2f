import type { TestPage } from 'noisetile/testing';
import { race, type RaceOptions } from './measure.js';

/** A timing holds enough draws to last this many milliseconds, so that the round trip to the page does not count. */
const TIMING = 150;

declare global {
  /** In the page: draws a shader some times over, and returns when the last draw is done. */
  function drawShader(name: string, draws: number): void;
}

/** The median milliseconds that one draw of each fragment shader takes, into an R32F target of `size`². */
export async function raceDraws<Name extends string>(
  page: TestPage,
  shaders: Record<Name, string>,
  size: number,
  options?: RaceOptions,
): Promise<Record<Name, number>> {
  await page.run(prepareDraws, shaders, [size, size], false);
  const timeOf = (draws: number, settings?: RaceOptions) => {
    const draw = (name: string) => () => page.page.evaluate(`drawShader('${name}', ${draws})`);
    return race(Object.fromEntries(Object.keys(shaders).map((name) => [name, draw(name)])), settings);
  };
  let draws = 1;
  while (Math.min(...Object.values(await timeOf(draws, { rounds: 1, warmUps: 1 }))) < TIMING) draws *= 2;
  const medians = Object.entries(await timeOf(draws, { warmUps: 0, ...options }));
  return Object.fromEntries(medians.map(([name, time]) => [name, time / draws])) as Record<Name, number>;
}

/** Runs in the page, and defines `drawShader`. With `readBack` the target is RGBA32F, and all of it is read. */
export function prepareDraws(
  shaders: Record<string, string>,
  [width, height]: number[],
  readBack: boolean,
): void {
  const gl = new OffscreenCanvas(1, 1).getContext('webgl2')!;
  gl.getExtension('EXT_color_buffer_float');
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texStorage2D(gl.TEXTURE_2D, 1, readBack ? gl.RGBA32F : gl.R32F, width, height);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(
    gl.FRAMEBUFFER,
    gl.COLOR_ATTACHMENT0,
    gl.TEXTURE_2D,
    gl.getParameter(gl.TEXTURE_BINDING_2D),
    0,
  );
  gl.viewport(0, 0, width, height);

  const vertexShader = `#version 300 es
    void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }`;
  const link = (fragmentShader: string) => {
    const program = gl.createProgram();
    for (const [type, source] of [
      [gl.VERTEX_SHADER, vertexShader],
      [gl.FRAGMENT_SHADER, fragmentShader],
    ] as const) {
      const shader = gl.createShader(type)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader)!);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    return program;
  };
  const programs = new Map(Object.entries(shaders).map(([name, source]) => [name, link(source)]));

  globalThis.drawShader = (name, draws) => {
    gl.useProgram(programs.get(name)!);
    for (let i = 0; i < draws; i++) {
      gl.drawArrays(gl.TRIANGLES, 0, 3);
      // Else a renderer may skip a draw that the next one covers.
      gl.flush();
    }
    const box = readBack ? ([0, 0, width, height] as const) : ([width >> 1, height >> 2, 1, 1] as const);
    const texels = new Float32Array(4 * box[2] * box[3]);
    gl.readPixels(...box, gl.RGBA, gl.FLOAT, texels);
    if (gl.getError() || !texels.some(Boolean)) throw new Error(`the shader "${name}" drew nothing`);
  };
}
