import type { IUniform, WebGLProgramParametersWithUniforms } from 'three';
import { patchFragmentShader } from './fragment-shader.js';
import type { ShaderPlan } from './shader-plan.js';
import { editSource } from './source.js';
import { patchVertexShader } from './vertex-shader.js';

/** The fields of one call, ready for any geometry. */
export interface Fields extends Pick<ShaderPlan, 'layers' | 'displacement' | 'space'> {
  readonly uniforms: Readonly<Record<string, IUniform>>;
}

/** Adds a plan to a material's shaders. Returns the `#include` lines that it needs and did not find. */
export function patchShaders(
  shaders: WebGLProgramParametersWithUniforms,
  plan: ShaderPlan,
  { uniforms }: Fields,
): string[] {
  const [vertex, fragment] = [editSource(shaders.vertexShader), editSource(shaders.fragmentShader)];
  patchVertexShader(vertex, plan);
  patchFragmentShader(fragment, plan);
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
