import { unzipSync } from 'fflate';
import { RECIPE_SIZE_LIMIT, type Field } from 'noisetile';
import { createDesign, unseededMaps, type Design } from '../model/design.js';
import { mapNameFor } from '../model/extra-maps.js';
import { knownImages } from '../model/images.js';
import { draftOf } from '../model/read-recipe.js';
import { recallImages } from './image-files.js';
import { messageOf } from './text.js';

/** More recipes than a material can have maps. */
const MOST_RECIPES = 64;

/**
 * The design in some recipes, or in the zips that hold them. A material's file stands alone. Recipes of one field,
 * such as `rock-color.json` and `rock-height.json`, are a map each.
 */
export async function readDesign(given: readonly File[]): Promise<Design> {
  const files = (await Promise.all(given.map((file) => named(file, recipesIn(file))))).flat();
  const recipes = await Promise.all(files.map((file) => named(file, readRecipeFile(file))));
  const stems = files.map(({ name }) => stemOf(name));
  const fields: Field[] = [];
  for (const [i, recipe] of recipes.entries()) {
    if ('field' in recipe) fields.push(recipe.field);
    else if (files.length > 1) throw new Error(`${files[i].name} is a whole material; open it by itself`);
    else return recipe.design.name === 'material' ? { ...recipe.design, name: stems[0] } : recipe.design;
  }
  const endings = stems.map((stem) => stem.split(/[-_. ]/).at(-1) || stem);
  const distinct = new Set(endings).size < files.length ? stems : endings;
  const names = files.length === 1 ? [mapNameFor(fields[0])] : distinct;
  const { maps, seed } = unseededMaps(Object.fromEntries(names.map((name, i) => [name, fields[i]])));
  return createDesign(files.length === 1 ? stems[0] : stems[0].replace(/[-_. ][^-_. ]*$/, ''), maps, seed);
}

/** A file's name without its ending. */
export function stemOf(name: string): string {
  return name.replace(/(\.noise)?\.\w+$/, '') || name;
}

/** Puts a file's name before the error that some work on it ends in. */
export function named<T>(file: File, work: Promise<T>): Promise<T> {
  return work.catch((error) => Promise.reject(new Error(`${file.name}: ${messageOf(error)}`)));
}

/** The recipes in a zip. Any other file is taken for a recipe itself. */
async function recipesIn(file: File): Promise<File[]> {
  if (!/\.zip$/i.test(file.name)) return [file];
  let count = 0;
  const entries = unzipSync(new Uint8Array(await file.arrayBuffer()), {
    // macOS adds a hidden file beside each one when it zips a folder.
    filter: ({ name, originalSize }) =>
      /(^|\/)[^./][^/]*\.jsonc?$/i.test(name) && originalSize <= RECIPE_SIZE_LIMIT && count++ < MOST_RECIPES,
  });
  if (!count)
    throw new Error('it holds no recipe; open a zip of all maps or for an engine, or a .noise.json file');
  return Object.entries(entries).map(
    ([path, bytes]) => new File([bytes as Uint8Array<ArrayBuffer>], path.slice(path.lastIndexOf('/') + 1)),
  );
}

async function readRecipeFile(file: File) {
  // One byte over the limit is enough for a huge file to be refused.
  const draft = draftOf(await file.slice(0, RECIPE_SIZE_LIMIT + 1).arrayBuffer());
  await recallImages(draft.images);
  try {
    return draft.check();
  } catch (error) {
    const missing = draft.images.find((name) => !knownImages().has(name));
    if (!missing) throw error;
    throw new Error(`${messageOf(error)}. That may be for lack of “${missing}”: open both files together`);
  }
}
