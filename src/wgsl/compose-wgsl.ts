import type { MaterialShader } from '../compose/compose-fields.js';
import { composeMaterial, type ComposeMaterialOptions } from '../compose/compose-material.js';
import { compose, type ComposeOptions } from '../compose/compose.js';
import { type ComposedCode, WRITER_OPTIONS } from '../compose/writer.js';
import { fail, show } from '../error.js';
import { vectorType } from '../glsl/terms.js';
import type { Field, ParamValue, ParamValues } from '../graph/field.js';
import { checkKeys } from '../graph/suggest.js';
import { isMaterial } from '../material/material.js';
import type { Material } from '../material/types.js';
import { planBindings, type WgslBinding } from './bindings.js';
import { isReservedInWgsl, safeName } from './names.js';
import type { FunctionDefinition } from './parse/syntax.js';
import { type Export, translate } from './translate/translate.js';
import type { WgslParam } from './uniform-struct.js';

export interface BindingOptions {
  /** The bind group of the parameters and images. Default 0. */
  readonly group?: number;
  /** The number of the first binding. The others follow it. Default 0. */
  readonly binding?: number;
}

export interface WgslOptions extends Omit<ComposeOptions, 'seedType' | 'gradient'>, BindingOptions {
  /** Also declares `nameWithGradient(p, gradient: ptr<function, vec2f>) -> f32`. For scalar fields. */
  readonly gradient?: boolean;
}

export interface WgslMaterialOptions extends Omit<ComposeMaterialOptions, 'seedType'>, BindingOptions {}

/** WGSL for an app's module, and what the app must bind for it. */
export interface WgslCode {
  readonly name: string;
  readonly dimensions: number;
  /** Declares the function and all that it needs, and no entry point. Code with different names can be joined. */
  readonly wgsl: string;
  readonly group: number;
  /** Empty unless there are live parameters or images. */
  readonly bindings: readonly WgslBinding[];
  /** The layout of the uniform buffer, by the parameters' names. */
  readonly params: Readonly<Record<string, WgslParam>>;
  /** The bytes of the uniform buffer for these values, checked, and filled up with the defaults. */
  uniformData(params?: ParamValues<ParamValue>): ArrayBuffer;
}

export interface WgslShader extends WgslCode {
  readonly channels: number;
}

export interface WgslMaterialShader extends WgslCode {
  /** The maps, each with the name of its member in the struct that the function returns. */
  readonly maps: readonly { readonly name: string; readonly channels: number; readonly member: string }[];
}

/**
 * Writes a field as a WGSL function such as `fn rock(p: vec2f) -> f32`, or a material as one that returns a struct of
 * its maps. The code is translated from what `compose` and `composeMaterial` write.
 */
export function composeWgsl(source: Material, options?: WgslMaterialOptions): WgslMaterialShader;
export function composeWgsl(source: Field, options?: WgslOptions): WgslShader;
export function composeWgsl(
  source: Field | Material,
  options?: WgslOptions & WgslMaterialOptions,
): WgslShader | WgslMaterialShader;
export function composeWgsl(
  source: Field | Material,
  options: WgslOptions & WgslMaterialOptions = {},
): WgslShader | WgslMaterialShader {
  const shared = WRITER_OPTIONS.filter((key) => key !== 'seedType');
  checkKeys(options, [...shared, 'group', 'binding', isMaterial(source) ? 'maps' : 'gradient']);
  const { group: _, binding: __, ...composeOptions } = options;
  if (!isMaterial(source)) {
    const shader = compose(source, composeOptions);
    return { ...toWgsl(shader, options), channels: shader.channels };
  }
  const shader = composeMaterial(source, composeOptions);
  const maps = withMembers(shader.maps);
  const members = maps.map(({ member }) => member);
  return { ...toWgsl(shader, options, members), maps };
}

/** `members` are those of the struct that a material's function returns. */
function toWgsl(shader: ComposedCode, options: WgslOptions, members?: readonly string[]): WgslCode {
  const { name, dimensions } = shader;
  if (isReservedInWgsl(name))
    fail('name', `${show(name)} is reserved in WGSL; use another, such as "clouds"`);
  const [group, first] = [readIndex(options.group, 'group'), readIndex(options.binding, 'binding')];
  const { bindings, struct, uniform, declarations } = planBindings(name, shader.uniforms, group, first);

  const exportOf = (definition: FunctionDefinition): Export | undefined => {
    if (definition.name === `${name}Footprint`) return { name: definition.name };
    if (definition.name !== name && definition.name !== `${name}Filtered`) return undefined;
    if (members)
      return {
        name: definition.name,
        struct: { name: `${name}Maps`, members, isDeclared: definition.name !== name },
      };
    const hasGradient = definition.parameters.some(({ isOutput }) => isOutput);
    return { name: hasGradient ? `${definition.name}WithGradient` : definition.name };
  };
  // GLSL's macro for the width of a pixel becomes a function.
  const footprint = `\nfloat ${name}Footprint(${vectorType(dimensions)} p) { return nt_footprint(p); }`;
  const glsl = shader.glsl + (options.filter ? footprint : '');
  const functions = translate(glsl, { owner: name, exportOf, uniform, nodeAt: shader.nodeAt });
  return {
    name,
    dimensions,
    wgsl: declarations() + functions,
    group,
    bindings,
    params: struct.params,
    uniformData: (params) => struct.pack(shader.uniformValues(params)),
  };
}

function withMembers(maps: MaterialShader['maps']): WgslMaterialShader['maps'] {
  return maps.map((map, index) => ({
    ...map,
    member: /^[a-z]\w*$/i.test(map.name) ? safeName(map.name) : `_map${index}`,
  }));
}

function readIndex(given: unknown, path: string): number {
  const index = given ?? 0;
  if (typeof index === 'number' && Number.isInteger(index) && index >= 0 && index < 65536) return index;
  return fail(path, `${show(given)} is no ${path} number; use a whole number from 0 up`);
}
