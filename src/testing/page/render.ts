/** Runs in the page: draws a fragment shader into a 32-bit target and reads it back. */
import { type ProgramInfo, setUniforms } from 'twgl.js';
import { fail, show } from '../../error.js';
import type { RenderOptions, UniformValue } from '../render-options.js';
import { buildProgram, withoutComments } from './program.js';
import { uploadTexture } from './texture.js';

let context: WebGL2RenderingContext | undefined;
/** The last program, since tests often draw one shader with many uniforms. */
let last: { sources: string; info: ProgramInfo } | undefined;

export function render(fragment: string, options: RenderOptions, kind: 'float' | 'uint') {
  const gl = openContext();
  const { size = 64, vertexShader } = options;
  const [width, height] = typeof size === 'number' ? [size, size] : size;
  const largest: number = gl.getParameter(gl.MAX_RENDERBUFFER_SIZE);
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= largest)) {
    fail('size', `${show(size)} cannot be drawn; use whole numbers from 1 to ${largest}`);
  }
  const info = programFor(gl, fragment, vertexShader);
  const channels = outputChannels(fragment, kind, options.channels);

  const target = gl.createRenderbuffer();
  const textures: WebGLTexture[] = [];
  try {
    gl.bindRenderbuffer(gl.RENDERBUFFER, target);
    gl.renderbufferStorage(gl.RENDERBUFFER, kind === 'float' ? gl.RGBA32F : gl.RGBA32UI, width, height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, target);
    gl.viewport(0, 0, width, height);
    const defaults = { resolution: [width, height], u_resolution: [width, height], u_slice: [0, 0] };
    checkDeclared(options.uniforms ?? {}, `${fragment} ${vertexShader}`);
    setUniforms(info, uniformValues(gl, info, { ...defaults, ...options.uniforms }, textures));
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    return { width, height, depth: 1, channels, data: readBack(gl, width, height, channels, kind) };
  } finally {
    gl.deleteRenderbuffer(target);
    for (const texture of textures) gl.deleteTexture(texture);
  }
}

/** One context for all renders, with a framebuffer bound and a covering triangle in attribute 0. */
function openContext(): WebGL2RenderingContext {
  if (context && !context.isContextLost()) return context;
  const gl = document.createElement('canvas').getContext('webgl2');
  if (!gl) throw new Error('the page has no WebGL2 context');
  gl.disable(gl.DITHER);
  gl.getExtension('EXT_color_buffer_float');
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(-1, -1, 3, -1, -1, 3), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  last = undefined;
  return (context = gl);
}

/** Puts the program in use. */
function programFor(gl: WebGL2RenderingContext, fragment: string, vertex?: string): ProgramInfo {
  const sources = `${vertex}\0${fragment}`;
  if (last?.sources !== sources) {
    const info = buildProgram(gl, fragment, vertex);
    if (last) gl.deleteProgram(last.info.program);
    last = { sources, info };
  }
  gl.useProgram(last.info.program);
  return last.info;
}

/** The channels to keep, after checking that the shader's output is of the kind being read. */
function outputChannels(fragment: string, kind: 'float' | 'uint', wanted?: number): number {
  const declared = /\bout\s+(?:\w+p\s+)?(float|uint|u?vec[234])\s+\w+\s*;/.exec(withoutComments(fragment));
  const type = declared?.[1];
  if (type && type.startsWith('u') !== (kind === 'uint')) {
    fail('', `the shader's output is a ${type}; use ${kind === 'uint' ? 'render' : 'renderUints'}`);
  }
  const channels = wanted ?? (type ? Number(type.at(-1)) || 1 : 4);
  return [1, 2, 3, 4].includes(channels)
    ? channels
    : fail('channels', `${show(channels)} is not 1, 2, 3 or 4`);
}

/** Refuses a misspelt uniform. GL cannot tell one from a uniform that the compiler dropped as unused. */
function checkDeclared(uniforms: object, source: string): void {
  const words = new Set(source.split(/\W+/));
  for (const name of Object.keys(uniforms)) {
    if (!words.has(name.split(/\W/)[0])) fail(`uniforms.${name}`, 'the shader declares no such uniform');
  }
}

/** The values as twgl takes them, with pixels uploaded. A forgotten uniform is refused. */
function uniformValues(
  gl: WebGL2RenderingContext,
  { program }: ProgramInfo,
  uniforms: Readonly<Record<string, UniformValue>>,
  textures: WebGLTexture[],
): Record<string, unknown> {
  const values: Record<string, unknown> = { ...uniforms };
  for (let index = 0; index < gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); index++) {
    const active = gl.getActiveUniform(program, index)!;
    const name = active.name.replace(/\[0]$/, '');
    const value = uniforms[name];
    if (value === undefined) fail(`uniforms.${name}`, 'the shader needs a value for it');
    if (typeof value !== 'object' || !('data' in value)) continue;
    values[name] = textures[textures.length] = uploadTexture(gl, value, active.type, `uniforms.${name}`);
  }
  return values;
}

/** Reads RGBA, the only read that WebGL2 guarantees, and keeps the first channels. */
function readBack(gl: WebGL2RenderingContext, width: number, height: number, channels: number, kind: string) {
  const rgba = new (kind === 'float' ? Float32Array : Uint32Array)(width * height * 4);
  if (kind === 'float') gl.readPixels(0, 0, width, height, gl.RGBA, gl.FLOAT, rgba);
  else gl.readPixels(0, 0, width, height, gl.RGBA_INTEGER, gl.UNSIGNED_INT, rgba);

  // A failed draw reads back as zeros, which must never pass for a picture.
  const error = gl.getError();
  if (gl.isContextLost()) throw new Error('the WebGL context was lost while drawing');
  if (error) {
    while (gl.getError());
    throw new Error(`WebGL error 0x${error.toString(16)}; check the types and lengths of the uniforms`);
  }
  if (channels === 4) return rgba;
  for (let texel = 0; texel < width * height; texel++) {
    for (let channel = 0; channel < channels; channel++)
      rgba[texel * channels + channel] = rgba[texel * 4 + channel];
  }
  return rgba.subarray(0, width * height * channels);
}
