import { readdirSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fail, show } from '../error.js';
import { suggest } from '../graph/suggest.js';
import { type LoadRecipeOptions, openRecipe, readRecipeStream } from '../nodejs/input/load-recipe.js';
import { presets } from '../presets/index.js';
import type { RecipeDraft } from '../recipe/parse-recipe.js';
import type { Arguments } from './arguments.js';
import type { Report } from './report.js';

export interface InputOptions extends LoadRecipeOptions {
  /** Which maps of a material to take when `--maps` does not say. */
  readonly maps: 'all' | 'first';
}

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

/** The fields that an operand names. A file comes before a preset of the same name, but a folder does not. */
export async function openInput(
  input: string,
  args: Arguments,
  report: Report,
  options: InputOptions,
): Promise<(RecipeDraft & { map?: string })[]> {
  if (input === '-') return [await readRecipeStream(process.stdin)];
  const found = await stat(input).catch(() => undefined);
  const isPreset = Object.hasOwn(presets, input);
  if (found?.isDirectory() && !isPreset) fail('', 'this folder holds no .json or .jsonc file');
  if (found?.isFile() || !/^[\w-]+$/.test(input)) return [await openRecipe(input, options)];

  if (!isPreset) fail('', `there is no such file or preset; ${suggest(input, Object.keys(presets))}`);
  const { maps } = presets[input];
  const names = Object.keys(maps);
  const wanted = args.all('maps').flatMap((text) =>
    text
      .toLowerCase()
      .split(',')
      .map((word) => word.trim()),
  );
  const chosen = new Set(wanted.flatMap((word) => (word === 'all' ? names : word)));
  if (wanted.length === 0 && options.maps === 'first' && names.length > 1) {
    report.note(`taking the ${names[0]} map of ${input}; --maps chooses among ${names.join(', ')}`);
  }
  const byDefault = options.maps === 'all' ? names : names.slice(0, 1);
  return (wanted.length > 0 ? [...chosen] : byDefault).map((map) => {
    if (!names.includes(map)) fail('--maps', `it has no ${show(map)} map; ${suggest(map, names)}`);
    return { map: names.length > 1 ? map : undefined, data: maps[map], locate: (error) => error };
  });
}
