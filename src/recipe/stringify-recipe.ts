import { fail, join } from '../error.js';
import { type Field, isPlain } from '../graph/field.js';
import { LIMITS } from '../graph/limits.js';
import { replaceParams } from '../graph/params.js';
import { resolve } from '../graph/resolve.js';
import { checkKeys } from '../graph/suggest.js';
import { checkMaterial, DEFAULT_NAME } from '../material/material.js';
import type { Material } from '../material/types.js';
import { parseField } from '../nodes/fields.js';
import { collapse, membersOf } from './collapse.js';
import { checkSize, checkTreeSize, type RecipeData, treeSize } from './format.js';
import { layOut } from './lay-out.js';

export interface StringifyOptions {
  /** Written as `$schema`, for editors: the path or URL of recipe.schema.json. */
  readonly schema?: string;
}

type Recipe = { readonly version: number } & RecipeData;

/** A field as the text of a recipe, laid out for people to read. `parseRecipe` gives the same field back. */
export function stringifyRecipe(field: Field, options: StringifyOptions = {}): string {
  return toText(fieldRecipe(field), options);
}

/** A material as the text of a recipe, with its parameters' values as their defaults. `parseMaterial` reads it. */
export function stringifyMaterial(material: Material, options: StringifyOptions = {}): string {
  return toText(materialRecipe(material), options);
}

/** The contents of a material's file as plain data, for tools that edit it. Pixels and textures stay as they are. */
export function materialToData(material: Material): RecipeData {
  checkMaterial(material);
  const { name, summary, definition } = material;
  return { ...(name !== DEFAULT_NAME && { name }), ...(summary && { summary }), ...collapse(definition) };
}

export function materialRecipe(material: Material): Recipe {
  return { version: 2, ...toJson(materialToData(material), '') };
}

/** A field's recipe, in the lowest version that can hold it. */
export function fieldRecipe(given: Field): Recipe {
  const field = parseField(given);
  checkTreeSize(field, '');
  if (fitsVersion1(field)) return { version: 1, field: parseField(toJson(field, '')) };
  const { maps, ...declarations } = collapse({ maps: { field } });
  return { version: 2, ...toJson(declarations, ''), field: toJson(maps.field, '') };
}

/** Version 1 writes a shared node at each use, and its parameters are uniforms with only a name and a default. */
function fitsVersion1(field: Field): boolean {
  let fits =
    treeSize(field) <= LIMITS.nodes && ![...resolve(field).params.values()].some(({ builtIn }) => builtIn);
  replaceParams(field, (given, holder) => {
    const isColorInput = typeof given.default === 'string' && 'type' in holder && holder.type !== 'color';
    if (Object.keys(given).length > 2 || isColorInput) fits = false;
    return given;
  });
  return fits;
}

/** A copy in which nothing is shared and each `type` comes first. It refuses what JSON cannot hold. */
function toJson<T>(value: T, path: string): T {
  if (Object(value) !== value) return value;
  if (!isPlain(value))
    fail(path, 'pixels and textures cannot go into a recipe; give the path of an image file');
  if (Array.isArray(value)) return value.map((item, index) => toJson(item, `${path}[${index}]`)) as T;
  return Object.fromEntries(
    membersOf(value).map(([key, member]) => [key, toJson(member, join(path, key))]),
  ) as T;
}

function toText(recipe: Recipe, options: StringifyOptions): string {
  checkKeys(options, ['schema']);
  const text = `${layOut({ ...(options.schema && { $schema: options.schema }), ...recipe })}\n`;
  checkSize(text.length);
  return text;
}
