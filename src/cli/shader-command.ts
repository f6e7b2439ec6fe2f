/** What the commands that print shader code have in common. */
import type { WriterOptions } from '../compose/writer.js';
import { fail } from '../error.js';
import type { Field } from '../graph/field.js';
import { isMaterial } from '../material/material.js';
import type { Material } from '../material/types.js';
import { writeFileAtomically } from '../nodejs/output/write-atomically.js';
import { presets } from '../presets/index.js';
import { type Arguments, type Flags, UsageError } from './arguments.js';
import { rethrowing } from './blame.js';
import { createClaims } from './claims.js';
import type { Report } from './report.js';
import { fieldsOf, loadSubjects, type Subject, topicOf } from './subjects.js';

export const SHADER_FLAGS: Flags = {
  name: { value: 'NAME', help: 'The name of the function. Default field, or material for several maps.' },
  filter: { help: "Also declares a form that takes a pixel's footprint, and does not shimmer." },
  gradient: { help: 'Also declares the function with its gradient as a second result.' },
  live: { value: 'NAME,…', help: "Keeps these of a material's controls as uniforms." },
};

/** Shader code, the facts about it for `--json`, and what the app must do to run it. */
export interface Printed {
  readonly code: string;
  readonly facts: Readonly<Record<string, unknown>>;
  readonly notes: readonly string[];
}

export interface Language {
  field(field: Field, options: Pick<Subject, 'params'>): Printed;
  material(material: Material, options: Pick<Subject, 'maps'>): Printed;
}

/** The options that both languages take, for a field or a material. */
export function readShaderOptions(args: Arguments): Pick<WriterOptions, 'name' | 'filter'> {
  return { name: args.text('name'), filter: args.has('filter') };
}

/** Prints one map as a function that returns it, and several as one function that gives them all. */
export async function printShader(args: Arguments, report: Report, language: Language): Promise<void> {
  const claims = createClaims();
  const firstOnly = (input: string) => Object.hasOwn(presets, input);
  const subjects = await loadSubjects(args, report, { firstOnly, onRead: claims.read });
  if (subjects.length > 1) throw new UsageError('one function at a time; name one recipe or one preset');
  for (const subject of subjects) {
    const { input, source, maps, params, explain } = subject;
    const topic = maps.length > 1 ? { input } : topicOf(subject, maps[0]);
    await report.attempt(topic, async () => {
      const { code, facts, notes } = await rethrowing(explain, async () => {
        if (!isMaterial(source) || maps.length === 1)
          return language.field(fieldsOf(subject)[maps[0]], { params });
        const forOneMap = ['gradient', 'fragment'].find(args.has);
        if (forOneMap) fail(`--${forOneMap}`, `it is for one map; choose one, as in --maps ${maps[0]}`);
        return language.material(source, { maps });
      });
      const output = args.text('output');
      if (output) {
        claims.write([output], input);
        await writeFileAtomically(output, `${code}\n`);
      }
      report.add({ ...topic, ...facts }, output ?? code);
      notes.forEach((note) => report.note(note));
    });
  }
}
