import { fail, show } from '../error.js';
import { type Field, isRecord } from '../graph/field.js';
import { checkKeys } from '../graph/suggest.js';
import { parseField } from '../nodes/fields.js';
import { decodeText, type RecipeSource } from './decode-text.js';
import { createExpander } from './expand.js';
import { checkVersion, type RecipeData } from './format.js';
import { createLocator, located } from './locate.js';
import { normalizeField, normalizeRecipe, readNumber } from './normalize.js';
import { readJson } from './read-json.js';

/** A recipe that has been read but not yet checked. */
export interface RecipeDraft {
  /**
   * Plain data, respelled and free to edit: a field for `parseField` or, if it has `maps` and no `type`, the
   * contents of a material's file for `parseMaterial`.
   */
  readonly data: unknown;
  /** Adds the line and column to an error about the data, from checking it or from a bake. Others pass through. */
  locate(error: unknown): unknown;
}

const EXAMPLE = '{ "version": 1, "field": { "type": "perlin" } }';
const FIELD_KEYS = ['$schema', 'version', 'params', 'nodes', 'field'];
const MATERIAL_KEYS = ['$schema', 'version', 'name', 'summary', 'params', 'nodes', 'maps', 'relief'];

/** The field in a recipe, given as text or as the bytes of a file. A fault in it throws a `RecipeError`. */
export function parseRecipe(source: RecipeSource): Field {
  const { data, locate } = readRecipe(source);
  return located(locate, () => {
    if (holdsMaterial(data))
      fail('maps', 'this recipe holds a material, not one field; read it with parseMaterial');
    return parseField(data);
  });
}

/** The first half of `parseRecipe` and `parseMaterial`, for tools that change options or load images before the check. */
export function readRecipe(source: RecipeSource): RecipeDraft {
  const text = decodeText(source);
  const root = readJson(text);
  const { version, recipe } = located(createLocator(text, root), () => checkEnvelope(root.value));
  const locate = createLocator(text, root, root.members?.get('field'));
  const data = located(locate, () =>
    version === 1 ? normalizeField(recipe.field) : unwrap(normalizeRecipe(recipe)),
  );
  return { data, locate };
}

/** Whether the `data` of a draft is a material's, and not a field. */
export function holdsMaterial(data: unknown): data is RecipeData {
  return isRecord(data) && 'maps' in data && !('type' in data);
}

/** The `data` of a version 2 recipe: a material's as it is, and a field with its refs and parameters filled in. */
export function unwrap(recipe: RecipeData): unknown {
  return holdsMaterial(recipe as unknown) ? recipe : createExpander(recipe).expand(recipe.field, '');
}

/** Checks what surrounds the fields. Without a version, a recipe has the lowest one that can hold its keys. */
export function checkEnvelope(given: unknown): { version: number; recipe: RecipeData } {
  if (!isRecord(given)) fail('', `${show(given)} is no recipe; write one such as ${EXAMPLE}`);
  const newer = ['maps', 'nodes', 'params'].find((key) => key in given && !('type' in given));
  const { $schema: _schema, version: written = newer ? 2 : 1, ...recipe } = given;

  // The version comes first, since a newer recipe may hold anything.
  const version = typeof written === 'string' ? readNumber(written, 'version') : written;
  checkVersion(version);
  if ('type' in given && !('field' in given || 'version' in given || '$schema' in given))
    return { version, recipe: { field: given } };
  if ('type' in given) fail('type', `belongs inside "field", as in ${EXAMPLE}`);
  if (newer && version < 2) fail(newer, 'version 1 does not have this key; set "version" to 2');
  if ('maps' in given && 'field' in given) fail('field', 'a recipe holds either "field" or "maps"; keep one');
  const either = version > 1 && !('field' in given);
  checkKeys(
    given,
    either ? [...MATERIAL_KEYS, 'field'] : version > 1 ? FIELD_KEYS : ['$schema', 'version', 'field'],
    '',
    'key',
  );
  if (!('field' in given || 'maps' in given)) fail('field', `missing; write a recipe such as ${EXAMPLE}`);
  return { version, recipe };
}
