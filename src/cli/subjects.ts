import { basename, dirname } from 'node:path';
import type { Field, ParamValues } from '../graph/field.js';
import { seedFrom } from '../hash/seed-from.js';
import { isMaterial, withParams } from '../material/material.js';
import type { Maps, Material } from '../material/types.js';
import { loadImages } from '../nodejs/input/load-images.js';
import type { LoadRecipeOptions } from '../nodejs/input/load-recipe.js';
import { ONLY_MAP, type Source } from '../nodejs/output/source.js';
import { variant } from '../nodes/domain/variant.js';
import { parseField } from '../nodes/fields.js';
import type { RecipeData } from '../recipe/format.js';
import { normalizeField, normalizeRecipe } from '../recipe/normalize.js';
import { parseMaterial } from '../recipe/parse-material.js';
import { holdsMaterial, type RecipeDraft } from '../recipe/parse-recipe.js';
import { materialToData } from '../recipe/stringify-recipe.js';
import { type Arguments, type Flags, UsageError } from './arguments.js';
import { applyAll, type Assignment, keysOf, paramValues, readAssignments } from './assignments.js';
import { asRecipeFault, blameAssignment, blameFlag, rethrowing } from './blame.js';
import { chooseMaps, type MapChoice } from './choose-maps.js';
import { expandFolders, openInput } from './inputs.js';
import type { Report, Topic } from './report.js';

export const PARAM_FLAGS: Flags = {
  param: { value: 'NAME=VALUE', help: 'Sets a control or a parameter, as in rows=20. May be repeated.' },
};

export const FIELD_FLAGS: Flags = {
  ...PARAM_FLAGS,
  seed: { value: 'N|TEXT', help: 'Gives another version of the same look.' },
  set: { value: 'PATH=VALUE', help: 'Changes an option, as in source.frequency=8. May be repeated.' },
  maps: { value: 'NAME,…|all', help: "Which of a material's maps, such as color,height,normal." },
};

/** One recipe or preset to work on, with `--param`, `--set` and `--seed` applied. */
export interface Subject {
  /** The operand. */
  readonly input: string;
  /** Names its files. */
  readonly name: string;
  readonly source: Source;
  /** The maps to work on. */
  readonly maps: readonly string[];
  /** For a field. A material has its values written in. */
  readonly params?: ParamValues;
  /** Says in the user's terms where a fault of a bake lies: in the recipe, or in a flag. */
  explain(error: unknown): unknown;
}

export interface SubjectOptions extends MapChoice, Pick<LoadRecipeOptions, 'onRead'> {}

/** A `--set` path that starts with one of these is a place in a material's file, and not in each of its maps. */
const SECTIONS = ['maps', 'nodes', 'params', 'relief'];

/** Reads every operand. One that fails is reported and left out. */
export async function loadSubjects(
  args: Arguments,
  report: Report,
  options: SubjectOptions,
): Promise<Subject[]> {
  if (args.operands.length === 0)
    throw new UsageError('name a recipe file, or a preset from "noisetile list"');
  const changes = {
    sets: readAssignments(args, 'set'),
    params: readAssignments(args, 'param'),
    seed: readSeed(args),
  };
  const subjects: Subject[] = [];
  for (const input of expandFolders(args.operands)) {
    await report.attempt({ input }, async () => {
      const { data, locate } = await openInput(input, options);
      const reader: Reader = {
        ...changes,
        place: (error) => blameAssignment(error, changes.sets) ?? locate(error),
        withImages: (changed) => loadImages(changed, dirname(input), options.onRead, report.note),
      };
      const choose = (material: Material) => chooseMaps(input, material, args, report, options);
      const isField = !isMaterial(data) && !holdsMaterial(data);
      const subject = await (isField
        ? readField(data, reader)
        : readMaterial(data, reader, choose, args.words('live')));
      const name = input === '-' ? 'texture' : basename(input).replace(/(\.noise)?\.json[c5]?$/i, '');
      subjects.push({ input, name, ...subject });
    });
  }
  return subjects;
}

/** The field of each chosen map that has one. */
export function fieldsOf({ source, maps }: Pick<Subject, 'source' | 'maps'>): Maps {
  if (!isMaterial(source)) return { [ONLY_MAP]: source };
  return Object.fromEntries(
    maps.filter((map) => Object.hasOwn(source.maps, map)).map((map) => [map, source.maps[map]]),
  );
}

/** What a result is about. A map goes by its name unless it is all that there is. */
export function topicOf(subject: Subject, map: string): Topic {
  const { input, source, maps } = subject;
  const isAlone = !isMaterial(source) || (maps.length === 1 && String(Object.keys(source.maps)) === map);
  return { input, map: isAlone ? undefined : map };
}

/** What the flags change, and how to finish reading one input. */
interface Reader {
  readonly sets: readonly Assignment[];
  readonly params: readonly Assignment[];
  readonly seed?: number;
  /** Says where in the recipe or in `--set` a fault lies. */
  readonly place: RecipeDraft['locate'];
  withImages(data: unknown): Promise<unknown>;
}

async function readField(data: unknown, { sets, params, seed, place, withImages }: Reader) {
  const plain = await rethrowing(place, async () => parseField(await withImages(changeField(data, sets))));
  const source = reseed(plain, seed);
  return {
    source,
    maps: [ONLY_MAP],
    params: params.length > 0 ? (paramValues(params, { maps: { plain } }) as ParamValues) : undefined,
    explain: explainer(source, plain, place),
  };
}

async function readMaterial(
  data: unknown,
  { sets, params, seed, place, withImages }: Reader,
  choose: (material: Material) => string[],
  live: readonly string[],
) {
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

function explainer(baked: Source, written: Source, place: Reader['place']): Subject['explain'] {
  return (error) => {
    const fault = asRecipeFault(error, baked, written);
    return fault ? place(fault) : blameFlag(error);
  };
}
