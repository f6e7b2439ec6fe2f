import { basename, dirname } from 'node:path';
import { isMaterial } from '../material/material.js';
import type { Maps, Material } from '../material/types.js';
import { loadImages } from '../nodejs/input/load-images.js';
import type { LoadRecipeOptions } from '../nodejs/input/load-recipe.js';
import { ONLY_MAP } from '../nodejs/output/source.js';
import { holdsMaterial } from '../recipe/parse-recipe.js';
import { type Arguments, type Flags, UsageError } from './arguments.js';
import { blameAssignment } from './blame.js';
import { type Changed, readChanges, type Reader, readField, readMaterial } from './changes.js';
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

/** One recipe or preset to work on. */
export interface Subject extends Changed {
  /** The operand. */
  readonly input: string;
  /** Names its files. */
  readonly name: string;
}

export interface SubjectOptions extends MapChoice, Pick<LoadRecipeOptions, 'onRead'> {}

/** Reads every operand. One that fails is reported and left out. */
export async function loadSubjects(
  args: Arguments,
  report: Report,
  options: SubjectOptions,
): Promise<Subject[]> {
  if (args.operands.length === 0)
    throw new UsageError('name a recipe file, or a preset from "noisetile list"');
  const changes = readChanges(args);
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
      const subject = await (isField ? readField(data, reader) : readMaterial(data, reader, choose));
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
