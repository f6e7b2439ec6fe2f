import { type IUniform, type Material, Texture } from 'three';
import { compose, type Shader } from '../compose/compose.js';
import { fail, show } from '../error.js';
import type { Field, ParamValues } from '../graph/field.js';
import { checkKeys } from '../graph/suggest.js';
import { shareParams } from './share-params.js';
import { type Patch, SET_VARYINGS, type SlotName, SLOTS, VARYINGS } from './slots.js';
import { toUniforms } from './to-uniforms.js';

/** Fields by what they drive. `bump` and `displacement` are heights in the geometry's units. */
export type Slots = Readonly<Partial<Record<SlotName, Field>>>;

export interface Injection {
  /** Changes live parameters without recompiling. Those left out keep their values. */
  setParams(params: ParamValues): void;
}

/** For each material, how many injections it has had, and how to take the last out again. */
const injected = /* @__PURE__ */ new WeakMap<Material, { count: number; remove(): void }>();

/** Evaluates fields inside one of three.js's built-in mesh materials. A later call replaces an earlier one. */
export function injectFields(
  material: Material,
  fields: Slots,
  options: { params?: ParamValues } = {},
): Injection {
  if (!material?.isMaterial || 'vertexShader' in material || 'isNodeMaterial' in material) {
    const mend = 'in a ShaderMaterial, use compose(field).glsl and toUniforms';
    fail('material', `${show(material?.type ?? material)} is no built-in WebGL material; ${mend}`);
  }
  checkKeys(fields, Object.keys(SLOTS), '', 'slot');
  checkKeys(options, ['params']);
  const entries = Object.entries(fields).filter(([, field]) => field !== undefined) as [SlotName, Field][];
  const parts = entries.map(([slot, field]) => composeFor(material, slot, field));
  const share = shareParams(entries.map(([, field]) => field));
  const uniforms: Record<string, IUniform> = Object.assign(
    {},
    ...parts.map(({ shader }) => toUniforms(shader)),
  );

  let current: ParamValues = {};
  const setParams = (params: ParamValues) => {
    const next = { ...current, ...params };
    const values = share(next).flatMap((own, i) => Object.entries(parts[i].shader.uniformValues(own)));
    for (const [name, value] of values) uniforms[name].value = value;
    current = next;
  };
  setParams(options.params ?? {});
  install(material, parts, uniforms);
  return { setParams };
}

interface Part {
  readonly shader: Shader;
  readonly vertex?: Patch;
  readonly fragment: Patch;
}

function composeFor(material: Material, name: SlotName, field: Field): Part {
  const slot = SLOTS[name];
  if (!(slot.property in material)) fail(name, `a ${material.type} has none; use a MeshStandardMaterial`);
  const options = { name: `noisetile_${name}` };
  const plain = compose(field, options);
  if (!slot.channels.some((count) => count === plain.channels)) {
    fail(name, `this field has ${plain.channels} channels; use one with ${slot.channels.join(' or ')}`);
  }
  const shader =
    name === 'bump' || name === 'displacement' ? compose(field, { ...options, gradient: true }) : plain;
  return {
    shader,
    vertex: 'vertex' in slot ? slot.vertex(shader) : undefined,
    fragment: slot.fragment(shader),
  };
}

/** Hooks into the material, after any hook of the app's own. */
function install(material: Material, parts: readonly Part[], uniforms: Record<string, IUniform>): void {
  const { count = 0, remove } = injected.get(material) ?? {};
  remove?.();
  const { onBeforeCompile, customProgramCacheKey } = material;
  const moving = parts.filter(({ vertex }) => vertex);
  // Without the count, three.js would take up an earlier program of the same code, with that one's uniforms.
  const key = count + parts.map(({ shader }) => shader.glsl).join('');
  const freeImages = () =>
    Object.values(uniforms).forEach(({ value }) => value instanceof Texture && value.dispose());

  material.onBeforeCompile = (program, renderer) => {
    onBeforeCompile.call(material, program, renderer);
    Object.assign(program.uniforms, uniforms);
    program.vertexShader = patch(program.vertexShader, moving, [
      ...SET_VARYINGS,
      ...moving.map((each) => each.vertex!),
    ]);
    program.fragmentShader = patch(
      program.fragmentShader,
      parts,
      parts.map((each) => each.fragment),
    );
  };
  // three.js's default key is the hook's text, which is now ours.
  material.customProgramCacheKey = () => `${onBeforeCompile}${customProgramCacheKey.call(material)}${key}`;
  material.needsUpdate = true;
  material.addEventListener('dispose', freeImages);
  injected.set(material, {
    count: count + 1,
    remove() {
      Object.assign(material, { onBeforeCompile, customProgramCacheKey });
      material.removeEventListener('dispose', freeImages);
      freeImages();
    },
  });
}

/** Declares the functions and adds the patches in order. A depth material has no normals to patch, and needs none. */
function patch(source: string, parts: readonly Part[], patches: readonly Patch[]): string {
  const declarations = [VARYINGS, ...parts.map(({ shader }) => shader.glsl)].join('\n');
  const body = source.replace(/#include <(\w+)>/g, (line, name) =>
    [line, ...patches.filter(([include]) => include === name).map(([, code]) => code)].join('\n'),
  );
  return `${declarations}\n${body}`;
}
