import { createProgramInfoFromProgram, type ProgramInfo } from 'twgl.js';
import { failCompile } from '../../bake/gpu/compile-error.js';

/** Compiles and links, or throws with the log above the numbered source. */
export function buildProgram(gl: WebGL2RenderingContext, fragment: string, vertex?: string): ProgramInfo {
  const program = gl.createProgram();
  try {
    attach(gl, program, gl.FRAGMENT_SHADER, fragment);
    attach(gl, program, gl.VERTEX_SHADER, vertex ?? vertexShaderFor(fragment));
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
      throw new Error(`the shaders do not link:\n${gl.getProgramInfoLog(program)}`);
    }
    return createProgramInfoFromProgram(gl, program);
  } catch (error) {
    gl.deleteProgram(program);
    throw error;
  }
}

/** The source with its comments blanked, for finding declarations. */
export function withoutComments(source: string): string {
  return source.replace(/\/\/.*|\/\*[^]*?\*\//g, ' ');
}

function attach(gl: WebGL2RenderingContext, program: WebGLProgram, type: GLenum, source: string): void {
  const shader = gl.createShader(type)!;
  // Template literals tend to open with a line break, and `#version` must come first.
  const text = source.trimStart();
  gl.shaderSource(shader, text);
  gl.compileShader(shader);
  gl.attachShader(program, shader);
  const log = gl.getShaderParameter(shader, gl.COMPILE_STATUS) ? undefined : gl.getShaderInfoLog(shader);
  gl.deleteShader(shader);
  if (log !== undefined) failCompile({ source: text }, (log ?? '').replaceAll('\0', '').trim());
}

/** A vertex shader in the fragment shader's GLSL version, which hands the UV coordinate to each `vec2` input. */
function vertexShaderFor(fragment: string): string {
  const inputs = withoutComments(fragment).matchAll(/\b(?:in|varying)\s+(?:\w+p\s+)?vec2\s+(\w+)\s*;/g);
  const names = [...new Set([...inputs].map((match) => match[1]))];
  const modern = /#\s*version\s+300/.test(fragment);
  return [
    modern ? '#version 300 es\nin vec2 testCorner;' : 'attribute vec2 testCorner;',
    ...names.map((name) => `${modern ? 'out' : 'varying'} vec2 ${name};`),
    'void main() {',
    ...names.map((name) => `  ${name} = testCorner * 0.5 + 0.5;`),
    '  gl_Position = vec4(testCorner, 0.0, 1.0);',
    '}',
  ].join('\n');
}
