import type { IUniform, WebGLProgramParametersWithUniforms } from 'three';
import { patchFragmentShader } from './fragment-shader.js';
import type { Program } from './program.js';
import { editSource } from './source.js';
import { patchVertexShader } from './vertex-shader.js';

/** The fields of one call, ready for any geometry. */
export interface Fields extends Pick<Program, 'layers' | 'displacement' | 'space'> {
  readonly uniforms: Readonly<Record<string, IUniform>>;
}

/** Adds a program to a material's shaders. Returns the `#include` lines that it needs and did not find. */
export function patchShaders(
  shaders: WebGLProgramParametersWithUniforms,
  program: Program,
  { uniforms }: Fields,
): string[] {
  const [vertex, fragment] = [editSource(shaders.vertexShader), editSource(shaders.fragmentShader)];
  patchVertexShader(vertex, program);
  patchFragmentShader(fragment, program);
  Object.assign(shaders, { vertexShader: vertex.text(), fragmentShader: fragment.text() });
  Object.assign(shaders.uniforms, uniforms);
  return [...vertex.missing, ...fragment.missing];
}

/**
 * The key for three.js's cache of programs. Without the count of injections, three.js would take up an earlier
 * program of the same code, with that one's uniforms.
 */
export function keyOf({ layers, displacement, space }: Fields, count: number): string {
  const code = [...layers, displacement].map((layer) => layer && layer.shader.glsl + layer.code);
  return [count, space, ...code].join();
}
