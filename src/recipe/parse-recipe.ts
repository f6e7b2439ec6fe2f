import { fail, NoisetileError, show } from '../error.js';
import { type Field, isRecord } from '../graph/field.js';
import { checkKeys } from '../graph/suggest.js';
import { parseField } from '../nodes/fields.js';
import { decodeText, type RecipeSource } from './decode-text.js';
import { checkVersion, RECIPE_VERSION } from './format.js';
import { normalizeField, readNumber } from './normalize.js';
import { type Located, offsetOf, readJson } from './read-json.js';
import { RecipeError } from './recipe-error.js';

/** A recipe that has been read but not yet checked. */
export interface RecipeDraft {
  /** The field as plain data, respelled and free to edit. `parseField` checks it. */
  readonly data: unknown;
  /** Adds the line and column to an error about the field, from `parseField` or a bake. Others pass through. */
  locate(error: unknown): unknown;
}

/** The field in a recipe, given as text or as the bytes of a file. A fault in it throws a `RecipeError`. */
export function parseRecipe(source: RecipeSource): Field {
  const { data, locate } = readRecipe(source);
  return located(locate, () => parseField(data));
}

/** The first half of `parseRecipe`, for tools that change options or load images before the field is checked. */
export function readRecipe(source: RecipeSource): RecipeDraft {
  const text = decodeText(source);
  const root = readJson(text);
  const field = located(locator(text, root), () => unwrap(root));
  const locate = locator(text, field);
  return { data: located(locate, () => normalizeField(field.value)), locate };
}

/** Checks what surrounds the field. A bare field, or a recipe without a version, is version 1. */
function unwrap(root: Located): Located {
  const recipe = root.value;
  const example = `{ "version": ${RECIPE_VERSION}, "field": { "type": "perlin" } }`;
  if (!isRecord(recipe)) fail('', `${show(recipe)} is no recipe; write one such as ${example}`);

  // The version comes first, since a newer recipe may hold anything.
  const { version = 1 } = recipe;
  checkVersion(typeof version === 'string' ? readNumber(version, 'version') : version);
  if ('type' in recipe && !('field' in recipe || 'version' in recipe || '$schema' in recipe)) return root;
  if ('type' in recipe) fail('type', `belongs inside "field", as in ${example}`);
  checkKeys(recipe, ['$schema', 'version', 'field'], '', 'key');
  return root.members!.get('field') ?? fail('field', `missing; write a recipe such as ${example}`);
}

function locator(text: string, from: Located): RecipeDraft['locate'] {
  return (error) =>
    error instanceof NoisetileError && !(error instanceof RecipeError)
      ? new RecipeError(error.path, error.problem, text, offsetOf(from, error.path))
      : error;
}

function located<T>(locate: RecipeDraft['locate'], work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw locate(error);
  }
}
