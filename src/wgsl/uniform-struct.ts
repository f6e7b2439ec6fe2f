import type { ParamUniform } from '../compose/uniforms.js';
import { safeName } from './names.js';
import { glslType, type Type, typeName } from './types.js';

/** Where a live parameter is in the uniform buffer. */
export interface WgslParam {
  /** The name of its member in the struct. */
  readonly member: string;
  /** Its WGSL type, such as `f32` or `vec3f`. */
  readonly type: string;
  /** In bytes. */
  readonly offset: number;
}

const SETTERS = { f32: 'setFloat32', i32: 'setInt32', u32: 'setUint32' } as const;

/** Lays out the uniforms of live parameters, given by their GLSL names, as one struct by the rules of WGSL. */
export function layOutUniforms(uniforms: readonly (readonly [string, ParamUniform])[]) {
  let end = 0;
  const members = uniforms.map(([id, { param, type: glsl }]) => {
    const type = glslType(glsl) as Type;
    const alignment = type.size === 3 ? 16 : 4 * type.size;
    const offset = roundUp(end, alignment);
    end = offset + 4 * type.size;
    return { id, param, type, offset };
  });
  const size = roundUp(end, 16);

  const params: Record<string, WgslParam> = Object.fromEntries(
    members.map(({ param, type, offset }) => [
      param,
      { member: safeName(param), type: typeName(type), offset },
    ]),
  );

  /** The buffer's bytes for values that are given by GLSL name. */
  function pack(values: Readonly<Record<string, ParamUniform['value']>>): ArrayBuffer {
    const view = new DataView(new ArrayBuffer(size));
    for (const { id, type, offset } of members) {
      const setter = SETTERS[type.base as keyof typeof SETTERS];
      [values[id]].flat().forEach((number, i) => view[setter](offset + 4 * i, number, true));
    }
    return view.buffer;
  }
  return { params, size, pack };
}

function roundUp(bytes: number, step: number): number {
  return Math.ceil(bytes / step) * step;
}
