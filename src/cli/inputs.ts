import { readdirSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fail } from '../error.js';
import { suggest } from '../graph/suggest.js';
import { type LoadRecipeOptions, openRecipe, readRecipeStream } from '../nodejs/input/load-recipe.js';
import { presets } from '../presets/index.js';
import type { RecipeDraft } from '../recipe/parse-recipe.js';

/** Replaces each folder by the recipes in it. A preset comes before a folder of the same name. */
export function expandFolders(operands: readonly string[]): string[] {
  return operands.flatMap((operand) => {
    const recipes = Object.hasOwn(presets, operand) ? [] : recipesIn(operand);
    return recipes.length > 0 ? recipes : [operand];
  });
}

/** The paths of the recipes in a folder. There are none if it is no folder or cannot be read. */
export function recipesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => /^[^.].*\.jsonc?$/i.test(name));
    return names.sort().map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** What an operand names. A preset's data is its material. A file comes before a preset of its name; a folder does not. */
export async function openInput(input: string, options: LoadRecipeOptions): Promise<RecipeDraft> {
  if (input === '-') return readRecipeStream(process.stdin);
  const found = await stat(input).catch(() => undefined);
  const isPreset = Object.hasOwn(presets, input);
  if (found?.isDirectory() && !isPreset) fail('', 'this folder holds no .json or .jsonc file');
  if (found?.isFile() || !/^[\w-]+$/.test(input)) return openRecipe(input, options);
  if (!isPreset) fail('', `there is no such file or preset; ${suggest(input, Object.keys(presets))}`);
  return { data: presets[input], locate: (error) => error };
}
