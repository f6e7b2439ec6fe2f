import { fail, show } from '../error.js';
import { code, product, sum, type Term } from '../glsl/terms.js';
import type { Param } from '../graph/field.js';
import type { TextureInput } from '../graph/glsl-scope.js';
import type { GraphParam, SharedGraph } from '../graph/kind.js';
import { uniformName } from './names.js';

/** The GLSL type of the uniform of a live seed. Both hold the same 32 bits. */
export type SeedType = 'uint' | 'int';

export interface ParamUniform {
  readonly type: GraphParam['type'] | SeedType;
  readonly param: string;
  readonly value: GraphParam['value'];
}

export type Uniform = ParamUniform | ({ readonly type: 'sampler2D' } & TextureInput);

/** The uniforms of a graph's live parameters, by GLSL name. */
export function paramUniforms(
  { params }: SharedGraph,
  name: string,
  seedType: SeedType,
): Record<string, ParamUniform> {
  const uniforms: Record<string, ParamUniform> = {};
  for (const [param, { type, value, builtIn }] of params) {
    if (builtIn) continue;
    const seed = seedType === 'uint' ? (value as number) >>> 0 : (value as number) | 0;
    uniforms[uniformName(name, param)] =
      type === 'uint' ? { type: seedType, param, value: seed } : { type, param, value };
  }
  return uniforms;
}

/** The expression that one use of a parameter stands for; of a list, one for each component. */
export function paramTerms(
  id: string,
  { type, value }: ParamUniform,
  { times = 1, plus = 0 }: Param<unknown>,
): Term | Term[] {
  if (type === 'int') return code`uint(${id})`;
  const scaled = (term: Term) => sum(product(term, times), plus);
  if (!Array.isArray(value)) return scaled(id);
  return value.map((_, axis) => scaled(value.length > 1 ? `${id}.${'xyzw'[axis]}` : id));
}

/** Refuses new values for the parameters that a shader was built around. */
export function checkBuiltIn(composed: SharedGraph, { params }: SharedGraph): void {
  for (const [name, { value, builtIn }] of composed.params) {
    if (builtIn && String(params.get(name)?.value) !== String(value)) {
      fail(
        `params.${name}`,
        `it is built into the shader as ${show(value)}, as it drives an option such as a count; compose again with the new value in params`,
      );
    }
  }
}
