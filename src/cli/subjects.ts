import { basename, dirname } from 'node:path';
import type { Field } from '../graph/field.js';
import { loadImages } from '../nodejs/input/load-images.js';
import { variant } from '../nodes/domain/variant.js';
import { parseField } from '../nodes/fields.js';
import { type Arguments, type Flags, UsageError } from './arguments.js';
import { readAssignments, setAt } from './assignments.js';
import { asSeam, blameAssignment, blameFlag, rethrowing } from './blame.js';
import { expandFolders, type InputOptions, openInput } from './inputs.js';
import type { Report, Topic } from './report.js';

export const FIELD_FLAGS: Flags = {
  seed: { value: 'N', help: 'Another take: adds N to every seed.' },
  set: { value: 'PATH=VALUE', help: 'Changes an option, as in source.frequency=8. May be repeated.' },
  maps: { value: 'NAME,…|all', help: "Which of a material's maps, such as color,height,normal." },
};

/** One field to work on: a recipe, or one map of a preset. */
export interface Subject extends Topic {
  /** Names its files. */
  readonly name: string;
  /** Whether other maps of its material are worked on too. */
  readonly hasSiblings: boolean;
  readonly field: Field;
  /** Says in the user's terms where a fault of a bake lies: in the recipe, or in a flag. */
  explain(error: unknown): unknown;
}

/** Reads every operand, with `--set` and `--seed` applied. One that fails is reported and left out. */
export async function loadSubjects(
  args: Arguments,
  report: Report,
  options: InputOptions,
): Promise<Subject[]> {
  if (args.operands.length === 0)
    throw new UsageError('name a recipe file, or a preset from "noisetile list"');
  const assignments = readAssignments(args, 'set');
  const seed = args.number('seed');
  const subjects: Subject[] = [];
  for (const input of expandFolders(args.operands)) {
    const drafts = (await report.attempt({ input }, () => openInput(input, args, report, options))) ?? [];
    const name = input === '-' ? 'texture' : basename(input).replace(/(\.noise)?\.json[c5]?$/i, '');
    for (const { map, data, locate } of drafts) {
      await report.attempt({ input, map }, async () => {
        const place = (error: unknown) => blameAssignment(error, assignments) ?? locate(error);
        const plain = await rethrowing(place, async () => {
          const changed = assignments.reduce((current, [path, value]) => setAt(current, path, value), data);
          return parseField(await loadImages(changed, dirname(input), options.onRead, report.note));
        });
        const field =
          seed === undefined ? plain : await rethrowing(blameFlag, async () => variant(plain, { seed }));
        const explain = (error: unknown) => {
          const seam = asSeam(error, field, plain);
          return seam ? place(seam) : blameFlag(error);
        };
        subjects.push({ input, map, name, hasSiblings: drafts.length > 1, field, explain });
      });
    }
  }
  return subjects;
}
