import { show } from '../../error.js';
import { suggest } from '../../graph/suggest.js';
import { withParams } from '../../material/material.js';
import { writeFileAtomically } from '../../nodejs/output/write-atomically.js';
import { presets } from '../../presets/index.js';
import { stringifyMaterial } from '../../recipe/stringify-recipe.js';
import { type Command, UsageError } from '../arguments.js';
import { paramValues, readAssignments } from '../assignments.js';
import { blameFlag, rethrowing } from '../blame.js';
import { REPORT_FLAGS, TEXT_OUTPUT_FLAGS } from '../flags.js';
import { PARAM_FLAGS } from '../subjects.js';

export const recipe: Command = {
  name: 'recipe',
  operands: '<preset>',
  summary: 'Prints a preset as a recipe file, to start your own from.',
  flags: { Options: { ...PARAM_FLAGS, ...TEXT_OUTPUT_FLAGS, json: REPORT_FLAGS.json } },
  examples: ['noisetile recipe brick-wall -o wall.json', 'noisetile recipe brick-wall --param rows=20'],

  async run(args, report) {
    const [input] = args.operands;
    if (args.operands.length !== 1) throw new UsageError('name one preset from "noisetile list"');
    if (!Object.hasOwn(presets, input)) {
      throw new UsageError(`${show(input)} is no preset; ${suggest(input, Object.keys(presets))}`);
    }
    const params = paramValues(readAssignments(args, 'param'), presets[input].definition);
    await report.attempt({ input }, async () => {
      const material = await rethrowing(blameFlag, async () => withParams(presets[input], params));
      const text = stringifyMaterial(material).trimEnd();
      const output = args.text('output');
      if (output) await writeFileAtomically(output, `${text}\n`);
      report.add({ input, recipe: JSON.parse(text) }, output ?? text);
    });
  },
};
