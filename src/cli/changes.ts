/** Applies `--set`, `--param`, `--live` and `--seed` to a recipe's data, and checks the result. */
import type { Field, ParamValue, ParamValues } from '../graph/field.js';
import { seedFrom } from '../hash/seed-from.js';
import { isMaterial, withParams } from '../material/material.js';
import type { Material } from '../material/types.js';
import { ONLY_MAP, type Source } from '../nodejs/output/source.js';
import { variant } from '../nodes/domain/variant.js';
import { parseField } from '../nodes/fields.js';
import type { RecipeData } from '../recipe/format.js';
import { normalizeField, normalizeRecipe } from '../recipe/normalize.js';
import { parseMaterial } from '../recipe/parse-material.js';
import type { RecipeDraft } from '../recipe/parse-recipe.js';
import { materialToData } from '../recipe/stringify-recipe.js';
import type { Arguments } from './arguments.js';
import { applyAll, type Assignment, keysOf, paramValues, readAssignments } from './assignments.js';
import { asRecipeFault, blameFlag, rethrowing } from './blame.js';

/** A field or a material as the flags have left it. */
export interface Changed {
  readonly source: Source;
  /** The maps to work on. */
  readonly maps: readonly string[];
  /** For a field. A material has its values written in. */
  readonly params?: ParamValues<ParamValue>;
  /** Says in the user's terms where a fault of a bake lies: in the recipe, or in a flag. */
  explain(error: unknown): unknown;
}

/** What the flags change, and how to finish reading one input. */
export interface Reader extends ReturnType<typeof readChanges> {
  /** Says where in the recipe or in `--set` a fault lies. */
  readonly place: RecipeDraft['locate'];
  withImages(data: unknown): Promise<unknown>;
}

/** A `--set` path that starts with one of these is a place in a material's file, and not in each of its maps. */
const SECTIONS = ['maps', 'nodes', 'params', 'relief'];

export function readChanges(args: Arguments) {
  return {
    sets: readAssignments(args, 'set'),
    params: readAssignments(args, 'param'),
    live: args.words('live'),
    seed: readSeed(args),
  };
}

export async function readField(
  data: unknown,
  { sets, params, seed, place, withImages }: Reader,
): Promise<Changed> {
  const plain = await rethrowing(place, async () => parseField(await withImages(changeField(data, sets))));
  const source = reseed(plain, seed);
  return {
    source,
    maps: [ONLY_MAP],
    params: params.length > 0 ? paramValues(params, { maps: { plain } }) : undefined,
    explain: explainer(source, plain, place),
  };
}

export async function readMaterial(
  data: unknown,
  { sets, params, seed, live, place, withImages }: Reader,
  choose: (material: Material) => string[],
): Promise<Changed> {
  const inFile = sets.filter(([path]) => SECTIONS.includes(keysOf(path)[0]));
  const inMaps = sets.filter((assignment) => !inFile.includes(assignment));
  const written = await rethrowing(place, async () => {
    if (isMaterial(data) && inFile.length === 0) return data;
    const changed = applyAll(isMaterial(data) ? materialToData(data) : data, inFile);
    return parseMaterial((await withImages(normalizeRecipe(changed as RecipeData))) as RecipeData);
  });
  const material = await rethrowing(blameFlag, async () =>
    params.length + live.length > 0
      ? withParams(written, paramValues(params, written.definition), { live })
      : written,
  );

  const maps = choose(material);
  const fields: Record<string, Field> = {};
  for (const [map, field] of Object.entries(material.maps)) {
    const changes = inMaps.length > 0 && maps.includes(map);
    const plain = changes
      ? await rethrowing(place, async () => parseField(await withImages(changeField(field, inMaps))))
      : field;
    fields[map] = reseed(plain, seed);
  }
  const source = { ...material, maps: fields };
  return { source, maps, explain: explainer(source, material, place) };
}

/** The new values may be spelled as in a recipe, such as a colour by its name. */
function changeField(data: unknown, sets: readonly Assignment[]): unknown {
  return sets.length > 0 ? normalizeField(applyAll(data, sets)) : data;
}

/** A whole number is itself in any spelling, such as `1e3` or `0xff`. */
function readSeed(args: Arguments): number | undefined {
  const text = args.text('seed');
  if (text === undefined) return undefined;
  return seedFrom(Number.isSafeInteger(Number(text)) ? Number(text) : text);
}

function reseed(field: Field, seed?: number): Field {
  return seed === undefined ? field : variant(field, { seed });
}

function explainer(baked: Source, written: Source, place: Reader['place']): Changed['explain'] {
  return (error) => {
    const fault = asRecipeFault(error, baked, written);
    return fault ? place(fault) : blameFlag(error);
  };
}
