import type { ParamUniform, Uniform } from '../compose/uniforms.js';
import type { TextureInput } from '../graph/glsl-scope.js';
import { ownedName } from './names.js';
import type { Translation } from './translate/translate.js';
import { layOutUniforms } from './uniform-struct.js';

/** Something that the app must bind. */
export type WgslBinding = { readonly name: string; readonly binding: number } & (
  | { readonly type: 'uniform'; /** In bytes. */ readonly size: number }
  | ({ readonly type: 'texture' } & TextureInput)
  | { readonly type: 'sampler' }
);

/** Gives the uniforms of composed GLSL their places: one buffer for the parameters, the textures, and one sampler. */
export function planBindings(
  owner: string,
  uniforms: Readonly<Record<string, Uniform>>,
  group: number,
  first: number,
) {
  const entries = Object.entries(uniforms);
  const struct = layOutUniforms(
    entries.filter((entry): entry is [string, ParamUniform] => 'param' in entry[1]),
  );
  const [buffer, sampler, structName] = ['params', 'sampler', 'Params'].map((name) => ownedName(owner, name));
  const bindings: WgslBinding[] = [];
  const nextBinding = () => first + bindings.length;

  const codes = new Map<string, string>();
  if (struct.size > 0)
    bindings.push({ type: 'uniform', name: buffer, binding: nextBinding(), size: struct.size });
  for (const [id, each] of entries) {
    if (each.type !== 'sampler2D') {
      codes.set(id, `${buffer}.${struct.params[each.param].member}`);
      continue;
    }
    const name = ownedName(owner, `image${bindings.filter(({ type }) => type === 'texture').length}`);
    bindings.push({ ...each, type: 'texture', name, binding: nextBinding() });
    codes.set(id, name);
  }

  const useSampler = () => {
    if (bindings.at(-1)?.type !== 'sampler')
      bindings.push({ type: 'sampler', name: sampler, binding: nextBinding() });
    return sampler;
  };
  const uniform: Translation['uniform'] = (id) =>
    codes.has(id) ? { code: codes.get(id)!, sampler: useSampler } : undefined;

  /** The WGSL that declares them. Call it after translating, which shows whether a sampler is needed. */
  function declarations(): string {
    const members = Object.values(struct.params).map(({ member, type }) => `  ${member}: ${type},\n`);
    const variables = bindings.map(({ type, name, binding }) => {
      const variable = {
        uniform: `var<uniform> ${name}: ${structName}`,
        texture: `var ${name}: texture_2d<f32>`,
        sampler: `var ${name}: sampler`,
      }[type];
      return `@group(${group}) @binding(${binding}) ${variable};\n`;
    });
    const head = members.length > 0 ? `struct ${structName} {\n${members.join('')}}\n\n` : '';
    return variables.length > 0 ? `${head}${variables.join('')}\n` : '';
  }
  return { bindings, struct, uniform, declarations };
}
